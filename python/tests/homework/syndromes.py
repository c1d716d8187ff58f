"""Syndromes, Berlekamp–Massey and Forney for a cyclic Reed–Solomon code over GF(2^m), as a student might write them.

Unlike the library's, the register never divides, so its locator does not start with 1. The errors are found from the last place to the first.
"""

from collections.abc import Iterator


class Field:
    """GF(2^m) by tables of the powers of α = 2. Addition is XOR."""

    def __init__(self, modulus: int) -> None:
        self.powers = [1]
        while (doubled := min(2 * self.powers[-1], 2 * self.powers[-1] ^ modulus)) != 1:
            self.powers.append(doubled)
        self.logs = {value: i for i, value in enumerate(self.powers)}

    def alpha(self, exponent: int) -> int:
        return self.powers[exponent % len(self.powers)]

    def times(self, a: int, b: int) -> int:
        return a and b and self.alpha(self.logs[a] + self.logs[b])

    def over(self, a: int, b: int) -> int:
        return self.times(a, self.alpha(-self.logs[b]))

    def evaluate(self, poly: list[int], x: int) -> int:
        value = 0
        for c in reversed(poly):
            value = self.times(value, x) ^ c
        return value

    def term_of_product(self, a: list[int], b: list[int], power: int) -> int:
        total = 0
        for i, c in enumerate(a[: power + 1]):
            total ^= self.times(c, b[power - i])
        return total


def decode(modulus: int, checks: int, first_root: int, word: list[int]) -> Iterator[dict]:
    """The word has its highest power first."""
    field, n = Field(modulus), len(word)
    syndromes = [field.evaluate(word[::-1], field.alpha(first_root + j)) for j in range(checks)]
    yield {"kind": "syndromes", "syndromes": syndromes}

    locator, spare, last, length = [1] + [0] * checks, [1] + [0] * checks, 1, 0
    for k in range(checks):
        discrepancy = field.term_of_product(locator, syndromes, k)
        old, spare = locator, [0] + spare[:-1]
        locator = [field.times(last, a) ^ field.times(discrepancy, b) for a, b in zip(old, spare, strict=True)]
        if discrepancy and 2 * length <= k:
            spare, last, length = old, discrepancy, k + 1 - length
        yield {"kind": "shift", "index": k, "discrepancy": discrepancy, "length": length, "locator": locator}

    locator = locator[: length + 1]
    values = [field.evaluate(locator, field.alpha(-power)) for power in reversed(range(n))]
    places = [place for place in reversed(range(n)) if values[place] == 0]
    yield {"kind": "roots", "locator": locator, "values": values, "error_places": places}
    if len(places) != length or 2 * length > checks:
        yield {"kind": "result", "codeword": None}
        return

    evaluator = [field.term_of_product(locator, syndromes, power) for power in range(checks)]
    yield {"kind": "evaluator", "evaluator": evaluator}
    derivative = [c if i % 2 else 0 for i, c in enumerate(locator)][1:]
    codeword = word[:]
    for place in places:
        power = n - 1 - place
        top, bottom = (field.evaluate(poly, field.alpha(-power)) for poly in (evaluator, derivative))
        error = field.times(field.alpha(power * (1 - first_root)), field.over(top, bottom))
        yield {"kind": "error", "place": place, "evaluator_value": top, "derivative_value": bottom, "error": error}
        codeword[place] ^= error
    yield {"kind": "result", "codeword": codeword, "distance": length}
