"""From the values that Python programs hold to the problem format's JSON."""

import json
import os
import sys
from collections.abc import Iterable, Mapping
from collections.abc import Set as AbstractSet
from itertools import islice
from typing import Any

from . import _foreign, _native, _numbers, _shapes
from ._errors import InputError, OverBudgetError
from ._foreign import FieldId

# The library's own limits, applied before a range or an endless iterator can fill the memory.
_MOST_ENTRIES = 1 << 22
_MOST_VALUES = 6 << 22
_MOST_NESTING = 32

# Keys whose floats are measurements, not symbols.
_MEASURED = {"uncertainty", "weights", "radius", "agreement", "budget"}
# Keys whose lists may be given as sets, beside those that end in "places".
_UNORDERED = {"points", "pairs", "lists", "erasures", "roots", "list", "thresholds", "terms", "curve"}
# Keys with one entry for each place, where a polynomial could be read from either end.
_BY_PLACE = {"word", "codeword", "errors", "points", "multipliers"}
# Keys that hold symbols of the word's alphabet, which may be smaller than the decoder's field.
_OF_ALPHABET = {"word", "lists", "message"}

Path = tuple[str | int, ...]


def _key(path: Path) -> str:
    return ".".join(part for part in path if isinstance(part, str))


def _last_key(path: Path) -> str:
    return next((part for part in reversed(path) if isinstance(part, str)), "")


def _place(path: Path) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path).lstrip(".") or "This"


def _refusal(path: Path, predicate: str) -> InputError:
    return InputError(f"{_place(path)} {predicate}", _key(path) or None)


def _check_length(length: int, path: Path) -> None:
    if length > _MOST_ENTRIES:
        raise OverBudgetError(f"{_place(path)} is too long: a list may have {_MOST_ENTRIES} entries at most.", _key(path) or None)


def listed(items: Iterable[Any], path: Path) -> list[Any]:
    entries = list(islice(items, _MOST_ENTRIES + 1))
    _check_length(len(entries), path)
    return entries


class Converter:
    """Makes plain values, and remembers which fields their elements came from."""

    def __init__(self, *, takes_any_float: bool = False, keeps_bools: bool = False) -> None:
        self._keeps_bools = keeps_bools
        self._takes_any_float = takes_any_float
        self._room = _MOST_VALUES
        self._fields: dict[tuple[str, FieldId], Path] = {}

    def plain(self, value: Any, path: Path = ()) -> Any:
        if value is None or isinstance(value, str):
            return value
        if isinstance(value, bool) or _foreign.is_instance(value, "numpy", "bool_"):
            # In a list it is a bit.
            return int(value) if path and isinstance(path[-1], int) and not self._keeps_bools else bool(value)
        if type(value) is int:
            return self._number(value, path)
        if len(path) > _MOST_NESTING:
            raise _refusal(path[:2], f"holds itself, or has more than {_MOST_NESTING} lists inside each other.")
        if isinstance(value, Mapping):
            return self._mapping(value, path)
        if _foreign.is_array(value):
            return self._array(value, path)
        if _foreign.is_polynomial(value):
            return self._polynomial(value, path)
        if _foreign.is_sage_element(value) and (element := self._sage_element(value, path)) is not None:
            return element
        if (number := self._number(value, path)) is not None:
            return number
        if isinstance(value, AbstractSet):
            return self._set(value, path)
        if isinstance(value, Iterable) and hasattr(value, "__array__") and "numpy" in sys.modules and not _foreign.is_instance(value, "numpy", "generic"):
            # Iterating over a pandas table would give its columns' names.
            return self._array(sys.modules["numpy"].asanyarray(value), path)
        if isinstance(value, Iterable):
            return self._list(value, path)
        raise _refusal(path, f"is of type {type(value).__name__}, which is no exact number, list or dict.")

    def check_fields(self, code: Any) -> None:
        """Refuses elements of any field but the code's. Their integers would pass for other elements."""
        if not self._fields or (own := json.loads(_native.fields_of(dumps(code)))) is None:
            return
        alphabet, field = own
        for (key, given), path in self._fields.items():
            if key == "modulus":
                allowed = [{"order": field["characteristic"] or None, "modulus": None}]
            else:
                allowed = [alphabet] if key in _OF_ALPHABET else [field, alphabet]
            ids = [FieldId(one["order"], one["modulus"]) for one in allowed if one["order"]]
            if given not in ids:
                raise _refusal(path, f"is over {given}, but this code needs it over {ids[0] if ids else 'Q'}. Use one field for both.")

    @property
    def has_field_elements(self) -> bool:
        return bool(self._fields)

    def _number(self, value: Any, path: Path) -> int | str | None:
        try:
            return _numbers.spell(value, is_measured=self._takes_any_float or _last_key(path) in _MEASURED)
        except _numbers.InexactError as fault:
            raise _refusal(path, str(fault)) from None

    def _mapping(self, mapping: Mapping[Any, Any], path: Path) -> Any:
        self._take_room(len(mapping), path)
        if mapping and not any(isinstance(key, str) for key in mapping) and all(isinstance(key, Iterable) for key in mapping):
            return self.plain([{"exponents": exponents, "coefficient": value} for exponents, value in mapping.items()], path)
        plain: dict[str, Any] = {}
        for key, value in mapping.items():
            if not isinstance(key, str):
                raise _refusal(path, f"has a key of type {type(key).__name__}. Keys are strings, or the exponents of a polynomial's terms.")
            if key == "field" and not isinstance(value, str) and value is not None:
                plain.update(self._field(value, mapping.get("modulus"), (*path, key)))
            elif value is not None or key not in plain:
                plain[key] = self.plain(value, (*path, key))
        if isinstance(mapping.get("pairs"), AbstractSet) and mapping.get("weights") is not None:
            raise _refusal((*path, "pairs"), "is a set, which has no order for the weights to follow. Give a list.")
        return plain

    def _field(self, field: Any, modulus: Any, path: Path) -> dict[str, Any]:
        from ._field import Field

        if isinstance(field, Field):
            given = FieldId(field.order, field.modulus) if field.order else None
        elif (given := _foreign.field_id(field)) is None and not _foreign.is_instance(field, "sage.rings.rational_field", "RationalField"):
            order = self._number(field, path)
            if order is None:
                raise _refusal(path, f'is of type {type(field).__name__}. Give an order such as 256, "Q", or a field of galois or SageMath.')
            return {"field": f"GF({order})"}
        if given is None:
            return {"field": "Q"}
        # A modulus that is given too must be the same.
        self._fields.setdefault(("field", given), path)
        return {"field": f"GF({given.order})"} | ({"modulus": given.modulus} if modulus is None and given.modulus else {})

    def _array(self, array: Any, path: Path) -> Any:
        _check_length(array.size, path)
        numpy = sys.modules["numpy"]
        if _foreign.is_instance(array, "numpy.ma", "MaskedArray"):
            if array.ndim == 0:
                return None if array.mask else self.plain(array.data, path)
            self._note_galois_field(array.data, path)
            entries = numpy.array(self._entries(numpy.asarray(array.data)), dtype=object)
            entries[numpy.ma.getmaskarray(array)] = None
        else:
            self._note_galois_field(array, path)
            entries = self._entries(numpy.asarray(array))
        return self.plain(entries.tolist(), path)

    @staticmethod
    def _entries(array: Any) -> Any:
        """An array whose `tolist` neither widens a short float, so that 0.1 stays 0.1, nor turns a date into a count."""
        if array.dtype.kind in "biuOU" or array.dtype == float:
            return array
        entries = sys.modules["numpy"].empty(array.size, dtype=object)
        entries[:] = list(array.flat)
        return entries.reshape(array.shape)

    def _note_galois_field(self, array: Any, path: Path) -> None:
        if field := _foreign.field_id(type(array)):
            self._fields.setdefault((_last_key(path), field), path)

    def _polynomial(self, polynomial: Any, path: Path) -> Any:
        key = _last_key(path)
        if key in _BY_PLACE:
            raise _refusal(path, "is a polynomial, which could be read from either end. Give a list with one symbol for each place.")
        _check_length(polynomial.degree() if callable(polynomial.degree) else polynomial.degree, path)
        coefficients = self.plain(_foreign.coefficients(polynomial), path)
        if key in ("modulus", "sent"):
            return " + ".join(f"({value})x^{power}" for power, value in enumerate(coefficients) if value != 0) or "0"
        return coefficients

    def _sage_element(self, element: Any, path: Path) -> Any:
        if field := _foreign.field_id(element.parent()):
            self._fields.setdefault((_last_key(path), field), path)
            return _numbers.spell_integer(int(element if field.modulus is None else element.to_integer()))
        if _foreign.is_instance(element, "sage.rings.polynomial.multi_polynomial", "MPolynomial"):
            return self.plain([{"exponents": list(exponents), "coefficient": value} for exponents, value in element.dict().items()], path)
        if _foreign.is_instance(element, "sage.structure.element", "Matrix"):
            return self.plain(element.rows(), path)
        if _foreign.is_instance(element, "sage.structure.element", "Vector"):
            return self.plain(element.list(), path)
        return None

    def _set(self, members: AbstractSet[Any], path: Path) -> list[Any]:
        key = _last_key(path)
        if key not in _UNORDERED and not key.endswith("places"):
            raise _refusal(path, "is a set, which has no order. Give a list.")
        return sorted(self._list(members, path), key=_sort_key)

    def _list(self, items: Iterable[Any], path: Path) -> list[Any]:
        entries = listed(items, path)
        self._take_room(len(entries), path)
        if all(item is None or (type(item) is int and -(1 << 53) < item < 1 << 53) for item in entries):
            return entries
        return [self.plain(item, (*path, index)) for index, item in enumerate(entries)]

    def _take_room(self, values: int, path: Path) -> None:
        self._room -= values + 1
        if self._room < 0:
            raise OverBudgetError(f"This is too large: it may have {_MOST_VALUES} values at most.", _key(path) or None)


def _sort_key(value: Any) -> tuple[int, Any]:
    """Numbers by size, and lists by their entries."""
    if isinstance(value, list):
        return 1, [_sort_key(entry) for entry in value]
    try:
        return 0, _numbers.fraction(value)
    except (ArithmeticError, AttributeError, ValueError):
        return 2, dumps(value)


def dumps(plain: Any) -> str:
    return json.dumps(plain, separators=(",", ":"))


def as_text(document: Any) -> str | None:
    """The document itself, if it is JSON text already."""
    if isinstance(document, os.PathLike) or (isinstance(document, str) and document.endswith((".json", ".jsonl"))):
        raise InputError("That is the name of a file. Give its contents, as pathlib.Path(name).read_bytes() does.")
    if not isinstance(document, str | bytes | bytearray):
        return None
    try:
        encoded = document.encode() if isinstance(document, str) else bytes(document)
        return encoded.decode(json.detect_encoding(encoded))
    except UnicodeError as fault:
        raise InputError(f"This is not valid JSON text: {fault}.") from None


def problem_json(problem: Any) -> str:
    """A problem, as a dict or as text, for the library to read."""
    if (text := as_text(problem)) is not None:
        return text
    converter = Converter()
    plain = converter.plain(problem)
    if isinstance(plain, dict):
        converter.check_fields(plain.get("code"))
        plain.update({key: _shapes.flat(plain[key], plain.get("code"), key) for key in ("word", "uncertainty") if key in plain})
    return dumps(plain)
