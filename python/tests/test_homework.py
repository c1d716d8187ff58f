"""`check` on the decoders in homework/, which share no code with the library: as they are, and with a line changed."""

import random
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import decodelab
import pytest


class Exercise(NamedTuple):
    problem: dict[str, Any]
    # What the student's `decode` takes.
    arguments: tuple[Any, ...]


def noisy(code: decodelab.Code, order: int, errors: int, chance: random.Random) -> list[int]:
    codeword = code.encode([chance.randrange(order) for _ in range(code.k)])
    return code.corrupt(codeword, min(errors, code.n), seed=chance.randrange(2**32))


def berlekamp_welch(chance: random.Random, errors: int, p: int = 101, n: int = 9, k: int = 3) -> Exercise:
    points = chance.sample(range(p), n)
    code = decodelab.GeneralizedReedSolomon(points, k, field=p)
    word = noisy(code, p, errors, chance)
    return Exercise(code.problem(word, decoder="berlekamp-welch"), (p, points, k - 1, word))


def syndromes(chance: random.Random, errors: int, modulus: int = 0x11D, n: int = 20, k: int = 14, first_root: int = 2) -> Exercise:
    order = 1 << modulus.bit_length() - 1
    code = decodelab.ReedSolomon(n, k, field=decodelab.Field(order, modulus=modulus), alpha=2, c=first_root)
    word = noisy(code, order, errors, chance)
    return Exercise(code.problem(word, decoder="berlekamp-massey"), (modulus, n - k, first_root, word))


def guruswami_sudan(chance: random.Random, errors: int, p: int = 101, n: int = 11, k: int = 3, agreement: int = 6, multiplicity: int = 2) -> Exercise:
    points = chance.sample(range(p), n)
    code = decodelab.GeneralizedReedSolomon(points, k, field=p)
    word = noisy(code, p, errors, chance)
    problem = code.problem(word, decoder={"name": "guruswami-sudan", "multiplicity": multiplicity, "radius": n - agreement})
    return Exercise(problem, (p, list(zip(points, word, strict=True)), k - 1, agreement, multiplicity))


def student(exercise: Any, right: str = "", wrong: str = "") -> Any:
    """The student's `decode`, with the text `right` changed to `wrong`."""
    source = (Path(__file__).parent / "homework" / f"{exercise.__name__}.py").read_text(encoding="utf-8")
    assert not right or source.count(right) == 1
    names: dict[str, Any] = {}
    exec(source.replace(right, wrong), names)  # noqa: S102
    return names["decode"]


# Each code with its radius. Small fields make the coincidences: zero pivots and discrepancies, spurious roots, and other codewords nearby.
CODES = [
    (berlekamp_welch, 3, {}),
    (berlekamp_welch, 2, {"p": 7, "n": 7, "k": 2}),
    (berlekamp_welch, 2, {"p": 5, "n": 5, "k": 1}),
    (syndromes, 3, {}),
    (syndromes, 2, {"modulus": 0b1011, "n": 7, "k": 3, "first_root": 1}),
    (syndromes, 3, {"modulus": 0b11001, "n": 13, "k": 6, "first_root": 0}),
    (guruswami_sudan, 5, {}),
    (guruswami_sudan, 4, {"p": 7, "n": 7, "k": 2, "agreement": 3, "multiplicity": 3}),
    (guruswami_sudan, 6, {"p": 11, "n": 11, "k": 2, "agreement": 5, "multiplicity": 1}),
]


@pytest.mark.parametrize(("exercise", "radius", "sizes"), CODES)
def test_a_right_decoder_passes_whatever_it_chooses(exercise: Any, radius: int, sizes: dict[str, int]) -> None:
    chance, decode = random.Random(1), student(exercise)
    unlike_ours = 0
    for errors in [0, 1, radius, radius + 1, radius + 2] * 5:
        problem, arguments = exercise(chance, errors, **sizes)
        mine = list(decode(*arguments))
        report = decodelab.check(problem, mine)
        assert report["right"], (problem, report)
        assert report["checked"] >= len(mine)
        ours = {step["kind"]: step for step in decodelab.trace(problem)}
        unlike_ours += any(step.get(name) != ours.get(step["kind"], step).get(name) for step in mine for name in ("locator", "curve"))
    assert unlike_ours >= 10


def until_it_crashes(steps: Iterator[dict[str, Any]]) -> list[dict[str, Any]]:
    printed: list[dict[str, Any]] = []
    with suppress(ArithmeticError, LookupError, ValueError):
        printed.extend(steps)
    return printed


def mended(step: dict[str, Any], name: str, value: Any) -> dict[str, Any]:
    """The step up to this value, which is replaced."""
    return dict(list(step.items())[: list(step).index(name)]) | {name: value}


# The change to the code; then the kind of step, the value and the slip that the report must name.
SLIPS = {
    berlekamp_welch: [
        ("(len(points) - degree - 1) // 2", "(len(points) - degree + 1) // 2", "unknowns", "max_errors", None),
        ("[y * x**i for i in range(e)]", "[-y * x**i for i in range(e)]", "matrix", "matrix", "sign"),
        ("[-y * x**e]", "[-y * x ** (e + 1)]", "matrix", "matrix", None),
        ("a - row[column] * b", "a + row[column] * b", "pivot", "matrix", None),
        ('"locator": locator,', '"locator": locator[::-1],', "solution", "locator", "reversed"),
        ("[c * scale % p for c in numerator]", "[-c * scale % p for c in numerator]", "solution", "numerator", "sign"),
        ("return quotient, rest", "return quotient[::-1], rest", "divide", "quotient", "reversed"),
        ("(y - c) % p", "(c - y) % p", "result", "errors", "sign"),
        ("enumerate(errors)", "enumerate(errors, 1)", "result", "error_places", "from-one"),
    ],
    syndromes: [
        ("first_root + j", "1 + j", "syndromes", "syndromes", "first-root"),
        ("word[::-1]", "word", "syndromes", "syndromes", "reversed-word"),
        ("k + 1 - length", "k + 2 - length", "shift", "length", None),
        ("[0] + spare[:-1]", "[0, 0] + spare[:-2]", "shift", "locator", None),
        ("locator[: length + 1]", "locator[length::-1]", "roots", "locator", "reversed"),
        ('"error_places": places', '"error_places": [place + 1 for place in places]', "roots", "error_places", "from-one"),
        ('"error_places": places', '"error_places": [n - 1 - place for place in places]', "roots", "error_places", "from-the-end"),
        ("syndromes, power)", "[0] + syndromes, power)", "evaluator", "evaluator", "from-one"),
        ("enumerate(locator)][1:]", "enumerate(locator)]", "error", "derivative_value", None),
        ("(1 - first_root)", "(1 - 0)", "error", "error", "first-root"),
        ("codeword[place] ^= error", "codeword[place - 1] ^= error", "result", "codeword", None),
    ],
    guruswami_sudan: [
        ("range(multiplicity - r)", "range(multiplicity)", "count", "equations", None),
        ("comb(i, r) * comb(j, s) * ", "", "curve", "curve", "multiplicity"),
        ("= -sum(a * b", "= sum(a * b", "curve", "curve", None),
        ('"exponents": [i, j]', '"exponents": [j, i]', "curve", "curve", "swapped"),
        ("c * y**j", "c * (-y) ** j", "branch", "roots", "sign"),
        ("root ** (j - s)", "(-root) ** (j - s)", "branch", "equation", None),
        ('"roots": found', '"roots": [f[::-1] for f in found]', "roots", "roots", "reversed"),
        ("enumerate(pairs)", "enumerate(pairs, 1)", "root", "places", "from-one"),
        (">= agreement", "> agreement", "keep", "kept", "strict"),
    ],
}
RADIUS = {exercise: radius for exercise, radius, sizes in CODES if not sizes}


@pytest.mark.parametrize(("exercise", "right", "wrong", "kind", "name", "slip"), [(exercise, *row) for exercise, rows in SLIPS.items() for row in rows])
def test_a_slip_is_caught_where_it_is_made(exercise: Any, right: str, wrong: str, kind: str, name: str, slip: str | None) -> None:
    chance = random.Random(3)
    for _ in range(3):
        problem, arguments = exercise(chance, RADIUS[exercise])
        mine = until_it_crashes(student(exercise, right, wrong)(*arguments))
        found = decodelab.check(problem, mine)["first_wrong"]
        assert (found["kind"], found["name"], found.get("slip")) == (kind, name, slip), found
        assert found["link"].startswith("#/lab/") and found["link"].endswith(f"at={found['at']}")

        # Put into a step that the change spoilt, the expected value makes the work right so far.
        honest = list(student(exercise)(*arguments))
        spoilt = [index for index, step in enumerate(mine) if step["kind"] == kind and step not in honest]
        assert found["expected"] != found["given"]
        assert any(decodelab.check(problem, [*mine[: spoilt[0]], mended(mine[index], name, found["expected"])])["right"] for index in spoilt), found
