"""Numbers, to and from the problem format's spelling. Nothing is rounded."""

import math
import numbers
import operator
import sys
from decimal import Decimal
from fractions import Fraction
from typing import Any

from ._foreign import is_instance

# Past this, the format writes an integer as a string.
_JSON_SAFE = 2**53 - 1
# Far more than the library reads, and still quick to print.
_MOST_BITS = 1 << 18


class InexactError(Exception):
    """The rest of a sentence about a number that has no exact value."""


def _digits(integer: int) -> str:
    if integer.bit_length() > _MOST_BITS:
        raise InexactError(f"has {integer.bit_length()} bits, which is too long for a number.")
    # str() refuses more than 4,300 digits.
    return str(Decimal(integer))


def spell_integer(integer: int) -> int | str:
    return integer if abs(integer) <= _JSON_SAFE else _digits(integer)


def spell(value: Any, *, is_measured: bool) -> int | str | None:
    """The number's spelling, or None if it is no number.

    A float is the decimal that it prints as. One that needs all its digits has probably been rounded, as 1/3 has, so it is
    taken only where it `is_measured`, as an uncertainty is.
    """
    if isinstance(value, Decimal):
        if not value.is_finite():
            raise InexactError(f"is {value}, which is no number. An erasure is None.")
        return str(value)
    if isinstance(value, numbers.Rational) and not isinstance(value, numbers.Integral):
        # SageMath has methods where Fraction has attributes.
        top, bottom = (operator.index(part() if callable(part) else part) for part in (value.numerator, value.denominator))
        return spell_integer(top) if bottom == 1 else f"{_digits(top)}/{_digits(bottom)}"
    if isinstance(value, numbers.Real) and not isinstance(value, numbers.Integral):
        return _spell_float(value, is_measured=is_measured)
    try:
        return spell_integer(int(operator.index(value)))
    except TypeError:
        return None


def _spell_float(value: Any, *, is_measured: bool) -> int | str:
    if not math.isfinite(value):
        raise InexactError(f"is {value}, which is no number. An erasure is None, or a masked entry.")
    if is_instance(value, "numpy", "floating"):
        precision = sys.modules["numpy"].finfo(type(value))
        text, bits, digits = str(value), precision.nmant + 1, precision.precision
    elif float(value) == value and getattr(value, "precision", int)() <= sys.float_info.mant_dig:
        text, bits, digits = repr(float(value)), sys.float_info.mant_dig, sys.float_info.dig
    else:
        raise InexactError(f"is {value}, which a float would round. Give a Fraction.")
    if int(value) == value and (abs(int(value)) < 2**bits or is_measured):
        return spell_integer(int(value))
    if is_measured or (int(value) != value and len(Decimal(text).as_tuple().digits) <= digits):
        return text
    raise InexactError(f"is the float {text}, which may have been rounded. Give an int, a Fraction or a string.")


def fraction(spelled: int | str) -> Fraction:
    """A number of a result."""
    if isinstance(spelled, int):
        return Fraction(spelled)
    top, _, bottom = spelled.partition("/")
    return Fraction(int(Decimal(top)), int(Decimal(bottom or "1")))
