"""Codes whose codewords are the values of a polynomial. A message is its coefficients, or text such as `"3x^2 + 1"`."""

import json
from collections.abc import Iterable
from functools import cached_property
from typing import Any, SupportsIndex

from . import _arguments, _foreign, _native
from ._code import Code
from ._errors import InputError
from ._plain import Converter, dumps
from ._problems import Answer


class GeneralizedReedSolomon(Code):
    """The values of the polynomials of degree below k at any distinct points, each times its multiplier if there are any.

    A message is k coefficients, constant first, or a polynomial. `field` may be left out if the points are galois's or SageMath's.
    """

    _TAUGHT = "berlekamp-welch"
    _QUICKEST = "gao"
    _LISTING = "guruswami-sudan"

    def __init__(self, points: Iterable[Any], k: SupportsIndex, *, field: object = None, multipliers: Iterable[Any] | None = None) -> None:
        listed, length = _arguments.points(points)
        degree = _arguments.dimension(k, length) - 1
        super().__init__({"family": "rs", "field": _arguments.field_of(listed, field), "points": listed, "degree": degree, "multipliers": multipliers})

    def _message(self, message: Any, converter: Converter) -> Any:
        plain = super()._message(message, converter)
        return plain + [0] * (self.k - len(plain)) if _foreign.is_polynomial(message) else plain

    def _message_of(self, answer: Answer) -> list[Any]:
        return answer["polynomial"]

    def _taught(self, uncertainty: Any) -> str:
        return self._TAUGHT if uncertainty is None else "gmd"


class _ReedMuller(Code):
    @cached_property
    def monomials(self) -> tuple[tuple[int, ...], ...]:
        """The exponents that each symbol of a message goes with: 1, x, y, x², xy, y², …."""
        return tuple(map(tuple, json.loads(_native.monomials(dumps(self._code)))))

    def _message(self, message: Any, converter: Converter) -> Any:
        if _foreign.is_polynomial(message):
            raise InputError("That polynomial has one variable. Give a coefficient for each of the code's monomials, or text.", "message")
        plain = super()._message(message, converter)
        is_empty_list = plain == [] and not _foreign.is_sage_element(message)
        if is_empty_list or not isinstance(plain, list) or not all(isinstance(term, dict) and set(term) == {"exponents", "coefficient"} for term in plain):
            return plain
        places = {dumps(exponents): place for place, exponents in enumerate(self.monomials)}
        coefficients = [0] * self.k
        for term in plain:
            if (place := places.pop(dumps(term["exponents"]), None)) is None:
                raise InputError(f"The term with exponents {term['exponents']} is not among the code's monomials, or comes twice.", "message")
            coefficients[place] = term["coefficient"]
        return coefficients

    def _message_of(self, answer: Answer) -> list[Any]:
        coefficients = {tuple(term["exponents"]): term["coefficient"] for term in answer["terms"]}
        return [coefficients.get(exponents, 0) for exponents in self.monomials]


class ProductReedMuller(_ReedMuller):
    """The values on the grid S^m of the polynomials in m variables whose total degree is at most `degree`. S is `points`.

    A word is flat, with the last coordinate fastest, or has the grid's shape. A message is a coefficient for each of `monomials`.
    """

    _TAUGHT = "kim-kopparty"
    _QUICKEST = "kim-kopparty-fast"
    _LISTING = "sudan-multivariate"

    def __init__(self, points: Iterable[Any], degree: SupportsIndex, variables: SupportsIndex, *, field: object = None) -> None:
        listed, _ = _arguments.points(points)
        super().__init__({"family": "product-rm", "field": _arguments.field_of(listed, field), "points": listed, "degree": degree, "variables": variables})


class BinaryReedMuller(_ReedMuller):
    """RM(order, variables): the truth tables of the Boolean polynomials of degree at most `order`, with x1 the slowest index.

    A message is a bit for each of `monomials`.
    """

    _TAUGHT = _QUICKEST = "reed"
    _LISTING = "fourquet"

    def __init__(self, order: SupportsIndex, variables: SupportsIndex) -> None:
        super().__init__({"family": "binary-rm", "order": order, "variables": variables})
