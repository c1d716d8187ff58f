"""`trace` and `check`."""

import json
from collections.abc import Callable
from fractions import Fraction
from typing import Any

import decodelab
import numpy as np
import pytest
from decodelab import InputError, check, trace

Problem = dict[str, Any]

CODES = [
    decodelab.ReedSolomon(15, 9),
    decodelab.BCH(15, 7),
    decodelab.GeneralizedReedSolomon([Fraction(top, 3) for top in range(7)], 2, field="Q"),
    decodelab.ProductReedMuller(range(5), 1, 2, field=7),
    decodelab.BinaryReedMuller(1, 4),
]
PROBLEMS = [code.problem(code.corrupt(code.encode([1] * code.k), 2, seed=1)) for code in CODES] + [
    CODES[0].problem([1] + [0] * 14, uncertainty=[Fraction(place % 3, 3) for place in range(15)]),
    CODES[0].problem([1] + [0] * 14, decoder="guruswami-sudan"),
]


@pytest.mark.parametrize("problem", PROBLEMS, ids=lambda problem: problem["decoder"]["name"])
def test_a_trace_is_the_command_lines_and_passes_check(command: Callable[..., str], problem: Problem) -> None:
    steps = trace(problem)
    for at in ["", *[step["at"] for step in steps if "call" in step][:1]]:
        printed = command("trace", f"--at={at}", "-", given=json.dumps(problem))
        assert trace(problem, at) == [json.loads(line) for line in printed.splitlines()]
        assert check(problem, trace(problem, at)) == check(json.dumps(problem), printed)
        assert check(problem, printed)["right"]


def test_a_report_is_the_command_lines(command: Callable[..., str], line: Problem, tmp_path: Any) -> None:
    (tmp_path / "mine.json").write_text('{"locator": [1, 5]}')
    report = check(line, {"locator": np.array([1, 5])})
    assert report == json.loads(command("check", "--json", "-", tmp_path / "mine.json", given=json.dumps(line)))
    assert set(report["first_wrong"]) == set(decodelab.WrongValue.__annotations__)
    assert report["first_wrong"]["slip"] == "reversed"


def test_values_come_in_any_container(line: Problem) -> None:
    mine = {"locator": (np.int8(-2), 1), "polynomial": b"\x01\x01", "error_places": {2}, "codeword": range(1, 6), "distance": Fraction(1)}
    assert check(line, mine) == {"right": True, "checked": 5}
    with pytest.raises(InputError, match="locator is a set"):
        check(line, {"locator": {5, 1}})
    with pytest.raises(InputError, match=r"\[0\].locator\[0\] is nan"):
        check(line, [{"locator": [np.nan, 1]}])


@pytest.mark.parametrize("odd", [None, 7, "", "\ud800", "nowhere", b"\xff", [], [[]], {}, {"locater": [5, 1]}, object()])
def test_what_makes_no_sense_is_refused(line: Problem, odd: Any) -> None:
    acts = [lambda: check(line, odd), lambda: check(odd, {"distance": 1}), lambda: trace(odd), lambda: decodelab.solve(odd), lambda: trace(line, odd or None)]
    for act in acts:
        with pytest.raises(InputError):
            act()


def test_a_trace_that_is_too_large_is_refused() -> None:
    code = decodelab.BinaryReedMuller(4, 16)
    with pytest.raises(decodelab.OverBudgetError, match="too large to hold"):
        trace(code.problem(bytes(code.n)))
