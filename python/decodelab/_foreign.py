"""Recognising the values of NumPy, galois and SageMath, without importing any of them."""

import sys
from typing import Any, NamedTuple


class FieldId(NamedTuple):
    """What tells finite fields apart. Only an extension field has a modulus."""

    order: int
    modulus: int | None = None

    def __str__(self) -> str:
        return f"GF({self.order})" if self.modulus is None else f"GF({self.order}) with modulus {self.modulus}"


def is_instance(value: object, module: str, name: str) -> bool:
    """A module that nobody has imported has no instances."""
    kind = getattr(sys.modules.get(module), name, None)
    return kind is not None and isinstance(value, kind)


def is_array(value: object) -> bool:
    return is_instance(value, "numpy", "ndarray")


def is_galois_array(value: object) -> bool:
    return is_instance(value, "galois", "FieldArray")


def is_galois_field(value: object) -> bool:
    base = getattr(sys.modules.get("galois"), "FieldArray", None)
    return base is not None and isinstance(value, type) and issubclass(value, base) and value is not base


def is_sage_element(value: object) -> bool:
    return is_instance(value, "sage.structure.element", "Element")


def is_polynomial(value: object) -> bool:
    """In one variable."""
    return is_instance(value, "galois", "Poly") or is_instance(value, "sage.rings.polynomial.polynomial_element", "Polynomial")


def coefficients(polynomial: Any) -> Any:
    """Constant first, where galois lists the highest first."""
    return polynomial.list() if is_sage_element(polynomial) else polynomial.coeffs[::-1]


def field_id(field: Any) -> FieldId | None:
    """Of a galois field, or of SageMath's finite field or integers modulo n."""
    if is_galois_field(field):
        return FieldId(field.order, int(field.irreducible_poly) if field.degree > 1 else None)
    is_field = is_instance(field, "sage.rings.finite_rings.finite_field_base", "FiniteField")
    if is_field and field.degree() > 1:
        base = int(field.characteristic())
        return FieldId(int(field.order()), sum(int(digit) * base**power for power, digit in enumerate(field.modulus().list())))
    if is_field or is_instance(field, "sage.rings.finite_rings.integer_mod_ring", "IntegerModRing_generic"):
        return FieldId(int(field.order()))
    return None
