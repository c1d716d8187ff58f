"""Words in the shape of their code. A batch of words, or a grid of another shape, is never read as one word."""

from typing import Any

from ._errors import InputError


def _shape(rows: Any) -> tuple[int, ...]:
    """That of the first entries. The others may differ."""
    return (len(rows), *(_shape(rows[0]) if rows else ())) if isinstance(rows, list) else ()


def _dimensions(code: Any) -> Any:
    """How many a word may have. None where the family has a layout of its own, and any array is read row by row."""
    family = code.get("family") if isinstance(code, dict) else "rs"
    return code.get("variables") if family in ("product-rm", "binary-rm") else 1 if family in ("rs", "bch", "linear", "crt") else None


def flat(entries: Any, code: Any, key: str) -> Any:
    """The value for each place, with the last coordinate fastest. The library refuses what is still no list of numbers."""
    shape, dimensions = _shape(entries), _dimensions(code)
    if len(shape) < 2:
        return entries
    if dimensions is not None and (len(shape) != dimensions or len(set(shape)) > 1):
        grid = "" if dimensions == 1 else f", or with {dimensions} equal sides"
        raise InputError(f"{key} has shape {shape}. Give one word at a time, flat{grid}.", key)
    for side in shape[1:]:
        if not all(isinstance(row, list) and len(row) == side for row in entries):
            raise InputError(f"{key} has rows of unequal lengths.", key)
        entries = [entry for row in entries for entry in row]
    return entries


def check_one_message(message: Any) -> None:
    if len(shape := _shape(message)) > 1:
        raise InputError(f"message has shape {shape}. Give one message at a time, flat.", "message")
