"""The typed codes, with nothing but the package itself. The publishing workflow runs these on every wheel."""

import itertools
import pickle
import random
from fractions import Fraction
from typing import Any

import decodelab
import pytest
from decodelab import BCH, BinaryReedMuller, Code, DecodingError, Field, GeneralizedReedSolomon, InputError, ProductReedMuller, ReedSolomon

CODES = {
    (255, 223, 33): ReedSolomon(255, 223),
    (6, 2, 5): ReedSolomon(6, 2, field=7),
    (26, 16, 11): ReedSolomon(26, 16, field=256, c=0),
    (15, 5, 7): BCH(15, 5),
    (8, 2, 7): GeneralizedReedSolomon(range(8), 2, field=9, multipliers=range(1, 9)),
    (7, 3, 5): GeneralizedReedSolomon([Fraction(top, 2) for top in range(-3, 4)], 3, field="Q"),
    (25, 6, 15): ProductReedMuller(range(5), 2, 2, field=7),
    (27, 4, 18): ProductReedMuller([0, 1, Fraction(1, 2)], 1, 3, field="Q"),
    (16, 5, 8): BinaryReedMuller(1, 4),
}
every_code = pytest.mark.parametrize("code", CODES.values(), ids=repr)


def some_message(code: Code, seed: int) -> list[Any]:
    draw = random.Random(seed).randrange
    return [draw(code.field.order) if code.field.order else Fraction(draw(-(10**30), 10**30), draw(1, 9)) for _ in range(code.k)]


def distance(one: list[Any], other: list[Any]) -> int:
    return sum(a != b for a, b in zip(one, other, strict=True))


def test_parameters() -> None:
    assert [(code.n, code.k, code.d) for code in CODES.values()] == list(CODES)


@every_code
def test_errors_and_erasures_are_corrected_up_to_the_distance(code: Code) -> None:
    for seed, errors in enumerate([0, 1, (code.d - 1) // 2]):
        message, erasures = some_message(code, seed), code.d - 1 - 2 * errors
        codeword = code.encode(message)
        word = code.corrupt(codeword, errors, erasures=erasures, seed=seed)
        assert (word.count(None), distance(word, codeword)) == (erasures, errors + erasures)
        assert code.decode(word) == message
        assert code.decode(word, output="codeword") == codeword
        assert code.list_decode(word)[0] == code.list_decode(word, Fraction(code.d - 1, 2))[0] == message

        mask, filled = [symbol is None for symbol in word], [symbol or 0 for symbol in word]
        assert code.decode(filled, erasures=mask) == message
        assert code.decode(filled, erasures=set(itertools.compress(range(code.n), mask))) == message
        assert decodelab.solve(code.problem(word))["list"][0]["distance"] in (errors + erasures // 2, f"{2 * errors + erasures}/2")


@every_code
def test_a_code_can_be_compared_and_pickled(code: Code) -> None:
    assert {code, pickle.loads(pickle.dumps(code))} == {code}
    assert sum(code == other for other in CODES.values()) == 1


@pytest.mark.parametrize(
    ("code", "radius"), [(ReedSolomon(6, 2, field=7), 3), (GeneralizedReedSolomon(range(7), 2, field=7), 4), (BCH(15, 5), 3), (BinaryReedMuller(1, 4), 6)]
)
def test_decoding_agrees_with_exhaustive_search(code: Code, radius: int) -> None:
    symbols = range(code.field.order or 0)
    codewords = [(list(message), code.encode(message)) for message in itertools.product(symbols, repeat=code.k)]
    for seed in range(30):
        word = code.corrupt(codewords[seed][1], seed % (radius + 3), seed=seed)
        distances = {tuple(message): distance(word, codeword) for message, codeword in codewords}
        found = [tuple(message) for message in code.list_decode(word, radius)]
        assert sorted(found) == [message for message in distances if distances[message] <= radius]
        assert found == sorted(found, key=distances.__getitem__)
        if 2 * min(distances.values()) < code.d:
            assert tuple(code.decode(word)) == found[0]
        else:
            with pytest.raises(DecodingError, match="No codeword is within distance"):
                code.decode(word)


def test_a_tie_or_a_list_that_is_cut_short_is_no_answer() -> None:
    code = GeneralizedReedSolomon(range(6), 1, field=7)
    assert code.decode([1, 1, 1, 2, 2, 3], decoder="sudan") == [1]
    with pytest.raises(DecodingError, match="Several codewords"):
        code.decode([1, 1, 1, 2, 2, 2], decoder="sudan")
    with pytest.raises(decodelab.OverBudgetError, match="could not prove"):
        BinaryReedMuller(2, 7).list_decode([0] * 128, 32, decoder={"name": "fourquet", "budget": 40_000})
    with pytest.raises(decodelab.OutOfReachError) as refusal:
        ReedSolomon(15, 5).list_decode([0] * 15, 12)
    assert (refusal.value.kind, refusal.value.key) == ("out-of-reach", "decoder.radius")


def test_too_many_erasures_are_named() -> None:
    with pytest.raises(DecodingError, match=r"5 erasures, .* only 4"):
        ReedSolomon(7, 3).decode([0] * 7, erasures=range(5))
    with pytest.raises(DecodingError, match="half an error"):
        ReedSolomon(7, 3).decode([0] * 6 + [1], erasures=range(3))


def test_a_radius_between_two_distances_is_the_lower() -> None:
    code, word = GeneralizedReedSolomon(range(7), 2, field=7), [1, 3, 5, 0, 0, 0, 0]
    assert code.list_decode(word, 3.5) == code.list_decode(word, 3) == [[0, 0], [1, 2]]


def test_uncertainties_outweigh_a_majority() -> None:
    code, word, doubts = GeneralizedReedSolomon(range(5), 1, field=7), [3, 3, 3, 5, 5], [0.9, Fraction(9, 10), "0.9", 0, 0]
    assert (code.decode(word), code.decode(word, uncertainty=doubts)) == ([3], [5])
    assert code.problem(word, uncertainty=doubts)["decoder"] == {"name": "gmd"}


def test_bytes_come_back_as_bytes() -> None:
    code = ReedSolomon(255, 223)
    word = code.corrupt(code.encode(b"hello"), 16)
    assert (type(word), len(word), code.decode(word)) == (bytes, 37, b"hello")
    assert type(code.decode(bytearray(word))) is bytearray
    assert code.decode(code.corrupt(code.encode(b"hello"), erasures=3)) == list(b"hello")
    assert GeneralizedReedSolomon([0, 256], 2, field=257).encode(b"\x00\x01") == [0, 256]


def test_the_checks_of_a_qr_symbol() -> None:
    data = [32, 91, 11, 120, 209, 114, 220, 77, 67, 64, 236, 17, 236, 17, 236, 17]
    assert ReedSolomon(26, 16, field=256, c=0).encode(data)[16:] == [196, 35, 39, 119, 235, 215, 231, 226, 93, 23]


def test_a_message_may_be_text_and_a_word_may_be_a_grid() -> None:
    code = ProductReedMuller(range(3), 1, 2, field=7)
    assert code.monomials == ((0, 0), (1, 0), (0, 1))
    assert code.encode("1 + 2x + 3y") == code.encode({(0, 1): 3, (1, 0): 2, (0, 0): 1}) == code.encode([1, 2, 3])
    assert code.encode([1, 2, 3]) == [(1 + 2 * x + 3 * y) % 7 for x in range(3) for y in range(3)]
    assert code.decode([[1, 4, 0], [3, None, 2], [5, 1, 0]]) == [1, 2, 3]
    assert BinaryReedMuller(1, 2).encode("x1") == BinaryReedMuller(1, 2).encode([0, 1, 0]) == [0, 0, 1, 1]
    assert [type(symbol) for symbol in GeneralizedReedSolomon([0, 1], 2, field="Q").encode("x/3")] == [Fraction, Fraction]


def test_noise_is_fresh_unless_it_has_a_seed() -> None:
    code, zeros = ReedSolomon(255, 223), bytes(255)
    assert code.corrupt(zeros, 16) != code.corrupt(zeros, 16)
    assert code.corrupt(zeros, 16, seed=2**64 - 1) == code.corrupt(zeros, 16, seed=2**64 - 1)


def test_fields() -> None:
    assert Field(256) == Field("GF(2^8)", "x^8 + x^4 + x^3 + x^2 + 1") != Field(256, 283)
    assert [repr(Field(*given)) for given in [(7,), ("Q",), (256, 0x11B)]] == ["Field(7)", "Field('Q')", "Field(256, modulus=283)"]
    assert [(field.order, field.characteristic, field.modulus) for field in (Field(9), Field("Q"))] == [(9, 3, 17), (None, 0, None)]
    assert ReedSolomon(255, 223, field=Field(256, 283)).field.modulus == 283


@pytest.mark.parametrize(
    ("act", "cause"),
    [
        (lambda: Field(6), "no field with 6 elements"),
        (lambda: Field(256, 256), "makes no field"),
        (lambda: Field(Field(256), 283), "modulus 285.*modulus 283"),
        (lambda: ReedSolomon(15, 16), "k must be from 1 to the length, 15"),
        (lambda: ReedSolomon(15, 9, field="Q"), "needs a finite field"),
        (lambda: ReedSolomon(15.5, 9), "n must be a whole number"),
        (lambda: BCH(15, 8), "7"),
        (lambda: BCH(17, 9, extension_field=256), "galois takes another alpha"),
        (lambda: GeneralizedReedSolomon([1, 2], 1), "Name the field"),
        (lambda: GeneralizedReedSolomon([1, 1], 1, field=7), "1 is repeated"),
        (lambda: GeneralizedReedSolomon([1, 2, 3], 2, field=7).encode([1]), "2 symbols, not 1"),
        (lambda: ReedSolomon(7, 3).encode([1, 2, 3, 4]), "3 symbols, not 4"),
        (lambda: ReedSolomon(7, 3).encode([1, 2, 8]), "not in GF"),
        (lambda: BinaryReedMuller(1, 2).encode({(1, 1): 1}), "not among the code's monomials"),
        (lambda: ReedSolomon(7, 3).encode("abc"), r"text.encode\(\)"),
        (lambda: ReedSolomon(7, 3).decode([0] * 8), "8"),
        (lambda: ReedSolomon(7, 3).decode([0] * 7, decoder="goa"), 'Did you mean "gao"'),
        (lambda: ReedSolomon(7, 3).decode([0] * 7, erasures=[-1]), "holds -1"),
        (lambda: ReedSolomon(7, 3).decode([0] * 7, erasures=[0, 0, 1, 0, 0, 0, 0]), "a place twice"),
        (lambda: ReedSolomon(7, 3).decode([0] * 7, erasures=[True]), "has 1 bool"),
        (lambda: ReedSolomon(7, 3).corrupt([0] * 7, 8), "8"),
        (lambda: ReedSolomon(7, 3).corrupt([0] * 7, 1, seed=2**64), "seed must be"),
        (lambda: BinaryReedMuller(1, 2).corrupt([0] * 4, adversary=1), "no adversary"),
        (lambda: ReedSolomon(7, 3).corrupt([0] * 7, 2, burst=True), "burst must be a whole number"),
        (lambda: BinaryReedMuller(1, 3).encode("1011"), "a symbol for each digit"),
        (lambda: BinaryReedMuller(0, 0).corrupt([0], rows=1), "no rows"),
    ],
)
def test_bad_input_names_its_cause(act: Any, cause: str) -> None:
    with pytest.raises(InputError, match=cause) as refusal:
        act()
    copy = pickle.loads(pickle.dumps(refusal.value))
    assert isinstance(copy, ValueError)
    assert (copy.kind, copy.key, str(copy)) == ("bad-input", refusal.value.key, str(refusal.value))


ODD = [None, True, -1, 0, 1, 2, 70_000, 2**32 - 1, 2**70, 0.5, float("nan"), 1j, "", "x", "\ud800", b"\xff", [], [[]], [None], {}, {1: 2}, {3}, object(), int]


def survives(function: Any, arguments: dict[str, Any]) -> None:
    for name, value in itertools.product(arguments, ODD):
        try:
            function(**{**arguments, name: value})
        except decodelab.Error as error:
            assert error.kind != "internal", (function, name, value)


@every_code
def test_any_argument_of_a_method_is_taken_or_refused(code: Code) -> None:
    given = {"word": [0] * code.n, "erasures": None, "uncertainty": None, "decoder": None}
    survives(code.encode, {"message": None})
    survives(code.corrupt, {"word": given["word"], **dict.fromkeys(["errors", "erasures", "burst", "rows", "adversary", "seed"], 0)})
    survives(code.decode, {**given, "output": "message"})
    survives(code.list_decode, {**given, "radius": 0})
    survives(code.problem, given)


def test_any_argument_of_a_constructor_is_taken_or_refused() -> None:
    survives(Field, {"field": 4, "modulus": None})
    survives(ReedSolomon, {"n": 7, "k": 1, "field": None, "alpha": None, "c": 1})
    survives(BCH, {"n": 7, "k": 1, "extension_field": None, "c": 1})
    survives(GeneralizedReedSolomon, {"points": [0, 1], "k": 1, "field": 7, "multipliers": None})
    survives(ProductReedMuller, {"points": [0, 1], "degree": 1, "variables": 2, "field": 7})
    survives(BinaryReedMuller, {"order": 1, "variables": 2})
