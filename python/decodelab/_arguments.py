"""Checks of the codes' arguments, in their own names rather than the problem format's."""

import operator
from collections.abc import Iterable, Mapping
from collections.abc import Set as AbstractSet
from typing import Any

from . import _foreign
from ._errors import InputError
from ._plain import listed


def whole(value: Any, name: str, bits: int = 32) -> int:
    if isinstance(value, bool):
        raise InputError(f"{name} must be a whole number, not {value}.", name)
    try:
        number = int(operator.index(value))
    except TypeError:
        raise InputError(f"{name} must be a whole number, not a {type(value).__name__}.", name) from None
    if not 0 <= number < 1 << bits:
        raise InputError(f"{name} must be from 0 to 2^{bits} - 1.", name)
    return number


def dimension(k: Any, n: int) -> int:
    number = whole(k, "k")
    if not 1 <= number <= n:
        raise InputError(f"k must be from 1 to the length, {n}, not {number}.", "k")
    return number


def points(given: Any) -> tuple[Any, int]:
    """The points, such that they can be read again, and their number."""
    if isinstance(given, str | Mapping) or not isinstance(given, Iterable) or getattr(given, "ndim", 1) != 1:
        raise InputError(f"points must be a list of field elements, not this {type(given).__name__}.", "points")
    kept: Any = given if _foreign.is_array(given) or isinstance(given, AbstractSet) else listed(given, ("points",))
    return kept, len(kept)


def field_of(elements: Any, field: object) -> object:
    """The field that was named, or else the one that the elements know."""
    if field is not None:
        return field
    first: Any = next(iter(elements), None)
    if _foreign.is_galois_array(first):
        return type(first)
    if _foreign.is_sage_element(first) and _foreign.field_id(first.parent()):
        return first.parent()
    raise InputError('Name the field, as in field=13, field=256 or field="Q".', "field")
