"""Words go both ways between this package and galois."""

import json
import random
from typing import Any

import decodelab
import galois
import numpy as np
import pytest
from decodelab import InputError, solve


def field(order: int, **options: Any) -> Any:
    """In pure Python: compiling would take minutes."""
    return galois.GF(order, compile="python-calculate", **options)


# galois keeps each field that it has made, so its codes will find these.
for order in (2, 3):
    field(order)
field(64, irreducible_poly=galois.matlab_primitive_poly(2, 6))
GF7, GF16, AES = field(7), field(16), field(256, irreducible_poly=0x11B)


@pytest.mark.parametrize(
    ("name", "n", "k", "options"),
    [
        ("ReedSolomon", 15, 9, {}),
        ("ReedSolomon", 63, 57, {"c": 0}),
        ("ReedSolomon", 17, 11, {"field": AES}),
        ("ReedSolomon", 15, 9, {"field": GF16, "alpha": GF16(4), "c": 3}),
        ("ReedSolomon", 13, 7, {"field": field(27)}),
        ("ReedSolomon", 6, 2, {"field": field(7, primitive_element=5)}),
        ("ReedSolomon", 9, 3, {"field": field(2**31 - 1)}),
        ("BCH", 15, 7, {}),
        ("BCH", 63, 45, {}),
        ("BCH", 15, 6, {"c": 0}),
        ("BCH", 15, 7, {"extension_field": field(16, irreducible_poly=25)}),
    ],
)
def test_a_code_is_the_one_that_galois_makes(name: str, n: int, k: int, options: dict[str, Any]) -> None:
    theirs, ours = getattr(galois, name)(n, k, **options), getattr(decodelab, name)(n, k, **options)
    assert (ours.n, ours.k, ours.d, ours.field) == (theirs.n, theirs.k, theirs.d, decodelab.Field(theirs.field))
    draw = random.Random(n).randrange
    for length in (k, k - 1):
        message = theirs.field([draw(theirs.field.order) for _ in range(length)])
        codeword = ours.encode(message)
        assert type(codeword) is theirs.field
        assert np.array_equal(codeword, theirs.encode(message))
        word = ours.corrupt(codeword, theirs.t, seed=length)
        assert np.count_nonzero(word != codeword) == theirs.t
        assert type(ours.decode(word)) is theirs.field
        assert ours.decode(word).tolist() == theirs.decode(word).tolist() == message.tolist()
        assert ours.decode(ours.corrupt(codeword, erasures=ours.d - 1)).tolist() == message.tolist()


def test_a_field_by_its_order_has_the_same_root() -> None:
    for order, n in [(41, 8), (27, 13), (2**31 - 1, 9)]:
        assert decodelab.ReedSolomon(n, 2, field=order) == decodelab.ReedSolomon(n, 2, field=order, alpha=int(field(order).primitive_root_of_unity(n)))


def test_a_polynomial_is_read_constant_first() -> None:
    points, polynomial = GF16.elements, galois.Poly([3, 0, 7, 1], field=GF16)
    code = decodelab.GeneralizedReedSolomon(points, 6)
    assert np.array_equal(code.encode(polynomial), polynomial(points))
    assert code.decode(polynomial(points)).tolist() == [1, 7, 0, 3, 0, 0]

    cyclic = {"length": 15, "polynomial": galois.ReedSolomon(15, 9).generator_poly}
    code = {"family": "rs", "field": "GF(16)", "modulus": GF16.irreducible_poly, "degree": 8, "cyclic": cyclic}
    problem = {"code": code, "word": galois.ReedSolomon(15, 9).encode(GF16.Range(1, 10)), "sent": polynomial, "decoder": {"name": "gao"}}
    assert solve(problem)["list"][0]["distance"] == 0
    with pytest.raises(InputError, match="either end"):
        solve({**problem, "word": polynomial})
    assert decodelab.Field(256, AES.irreducible_poly) == decodelab.Field(AES)


def test_a_word_with_erasures_can_be_printed() -> None:
    assert repr(decodelab.ReedSolomon(6, 2, field=GF7).corrupt(GF7.Zeros(6), erasures=2)).count("--") == 2


def test_elements_of_another_field_are_refused(line: dict[str, Any]) -> None:
    assert solve({**line, "word": GF7(line["word"])}) == solve({**line, "word": list(GF7(line["word"]))}) == solve(line)
    for word in (GF16(line["word"]), GF16([1, 2, 3, 4, 15]), list(GF16(line["word"])), np.ma.masked_array(GF16(line["word"]), mask=[1, 0, 0, 0, 0])):
        with pytest.raises(InputError, match=r"word.* is over GF\(16\).* over GF\(7\)"):
            solve({**line, "word": word})
    with pytest.raises(InputError, match=r"GF\(7\).* over Q"):
        solve({**line, "code": {**line["code"], "field": "Q", "points": GF7.elements[:5]}})

    code = decodelab.ReedSolomon(255, 223)
    for act in (code.encode, code.decode, code.corrupt, code.problem, lambda word: decodelab.ReedSolomon(255, 223, alpha=word[0])):
        with pytest.raises(InputError, match="modulus 283.*modulus 285"):
            act(AES.Ones(255))


def test_a_bch_word_is_binary_and_its_syndromes_are_not() -> None:
    problem = {"code": {"family": "bch", "length": 15, "dimension": 7}, "decoder": {"name": "euclid"}}
    assert solve({**problem, "syndromes": GF16([8, 0])})["list"][0]["text"] == "x^13 + x^8"
    with pytest.raises(InputError, match=r"GF\(16\).*GF\(2\)"):
        solve({**problem, "word": GF16.Zeros(15)})


def test_check_takes_polynomials_of_the_problems_field(line: dict[str, Any]) -> None:
    assert decodelab.check(line, {"locator": galois.Poly.Roots([2], field=GF7), "errors": GF7([4])}) == {"right": True, "checked": 2}
    with pytest.raises(InputError, match=r"locator is over GF\(16\).*GF\(7\)"):
        decodelab.check(json.dumps(line), {"locator": galois.Poly([1, 5], field=GF16)})
