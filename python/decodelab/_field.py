"""Fields, as far as a code needs to name one. Their arithmetic stays in Rust."""

import json
from typing import Any

from . import _native
from ._errors import InputError
from ._plain import Converter, dumps


class Field:
    """GF(p) for a prime p < 2³², GF(p^k) with at most 2¹⁶ elements, or Q.

    Give its order, its name (`"GF(2^8)"`, `"Q"`), or a field of galois or SageMath. An element of a finite field is an integer;
    in an extension field its base-p digits are its coefficients. `modulus` is such an integer, text or a polynomial, and by
    default the Conway polynomial.
    """

    def __init__(self, field: object, modulus: object = None) -> None:
        if field is None:
            raise InputError('The field is None. Give an order such as 256, or "Q".', "field")
        converter = Converter()
        keys = converter.plain({"field": field, "modulus": modulus})
        self._described: dict[str, Any] = json.loads(_native.field(dumps(keys)))
        converter.check_fields(keys)

    @property
    def name(self) -> str:
        """`"GF(256)"` or `"Q"`."""
        return str(self._described["name"])

    @property
    def order(self) -> int | None:
        """The number of elements, or None for Q."""
        order: int | None = self._described["order"]
        return order

    @property
    def characteristic(self) -> int:
        return int(self._described["characteristic"])

    @property
    def modulus(self) -> int | None:
        """That of an extension field: 285 is x⁸ + x⁴ + x³ + x² + 1."""
        modulus: int | None = self._described["modulus"]
        return modulus

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Field) and self._described == other._described

    def __hash__(self) -> int:
        return hash((self.order, self.modulus))

    def __repr__(self) -> str:
        return f"Field({self.order or self.name!r}" + (")" if self._described["is_usual"] else f", modulus={self.modulus})")
