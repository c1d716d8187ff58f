"""Giving symbols back in the kind of container that they came in."""

import sys
from collections.abc import Sequence
from typing import Any

from . import _foreign, _numbers
from ._field import Field

_BYTE_VALUES = 256


def in_kind(spelled: Sequence[Any], like: Any, field: Field) -> Any:
    """A list, unless `like` is bytes or an array that can hold the symbols. An array masks its erasures."""
    symbols: list[Any] = list(spelled) if field.order else [None if symbol is None else _numbers.fraction(symbol) for symbol in spelled]
    erased = [symbol is None for symbol in symbols]
    if isinstance(like, bytes | bytearray) and field.order and field.order <= _BYTE_VALUES and not any(erased):
        return bytearray(symbols) if isinstance(like, bytearray) else bytes(symbols)
    if not _foreign.is_array(like):
        return symbols
    numpy = sys.modules["numpy"]
    if _foreign.is_instance(like, "numpy.ma", "MaskedArray"):
        like = like.data
    array = numpy.array([symbol or 0 for symbol in symbols] if field.order else symbols, dtype=_dtype(like.dtype, field))
    if any(erased):
        # Of plain integers: NumPy cannot print galois's under a mask.
        return numpy.ma.masked_array(array, mask=erased)
    return array.view(type(like)) if _foreign.is_galois_array(like) else array


def _dtype(given: Any, field: Field) -> Any:
    if field.order is None or given.kind == "O":
        return object
    largest = 1 if given.kind == "b" else sys.modules["numpy"].iinfo(given).max if given.kind in "iu" else 0
    return given if field.order - 1 <= largest else "int64"
