"""Python's and NumPy's values in a problem."""

import array
import itertools
import json
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any

import decodelab
import numpy as np
import pytest
from decodelab import InputError, solve

Problem = dict[str, Any]


class Index:
    """An integer by duck typing alone, as SageMath's is."""

    def __init__(self, value: int) -> None:
        self.value = value

    def __index__(self) -> int:
        return self.value


class Table:
    """Like a pandas table, whose iterator does not give its entries."""

    def __init__(self, entries: list[int]) -> None:
        self.entries = entries

    def __iter__(self) -> Any:
        return iter(range(len(self.entries)))

    def __array__(self, **_: object) -> Any:
        return np.array(self.entries)


def constant(value: Any, **others: Any) -> Any:
    """The number as the library read it."""
    code = {"family": "rs", "field": "Q", "points": [0], "degree": 0}
    return solve({"code": code, "word": [value], "decoder": {"name": "gao"}, **others})["list"][0]["polynomial"][0]


@pytest.mark.parametrize(
    "kind",
    [tuple, bytes, bytearray, iter, np.array, np.uint8, np.float32, np.float64, np.ma.array, Table, lambda items: array.array("H", items)]
    + [lambda items, number=number: [*map(number, items)] for number in (Fraction, Decimal, float, str, np.int16, np.array, Index)],
)
def test_any_list_of_any_numbers(line: Problem, kind: Any) -> None:
    code = {**line["code"], "field": np.int64(7), "points": kind(line["code"]["points"]), "degree": Index(1)}
    assert solve({**line, "code": code, "word": kind(line["word"])}) == solve(line)


def test_ranges_sets_and_text(line: Problem) -> None:
    for points in (range(5), {4, 3, 2, 1, 0}):
        assert solve({**line, "code": {**line["code"], "points": points}}) == solve(line)
    for text in (json.dumps(line), "\ufeff" + json.dumps(line), json.dumps(line).encode("utf-8-sig"), json.dumps(line).encode("utf-16")):
        assert solve(text) == solve(line)
    with pytest.raises(InputError, match="word is a set"):
        solve({**line, "word": set(line["word"])})


@pytest.mark.parametrize(
    ("given", "read"),
    [
        (2**53 + 1, "9007199254740993"),
        (np.uint64(2**64 - 1), "18446744073709551615"),
        (-(10**100), "-1" + "0" * 100),
        (Fraction(-1, 3), "-1/3"),
        (Decimal("0.1000000000000000000001"), f"{10**21 + 1}/{10**22}"),
        (Decimal("1E+3"), 1000),
        (0.1, "1/10"),
        (1e-7, "1/10000000"),
        (np.float32(0.1), "1/10"),
        (np.True_, 1),
    ],
)
def test_numbers_are_exact(given: Any, read: Any) -> None:
    assert constant(given) == read


@pytest.mark.parametrize("given", [1 / 3, 2.0**60, np.float32(2**25), float("nan"), np.nan, -np.inf, Decimal("NaN"), 1j, np.datetime64(1, "ns"), object()])
def test_what_is_not_exact_is_refused(given: Any) -> None:
    with pytest.raises(InputError, match=r"^word\[0\] is ") as refusal:
        constant(given)
    assert refusal.value.key == "word"


def test_an_uncertainty_may_be_any_float_but_nan(line: Problem) -> None:
    problem = {**line, "decoder": {"name": "gmd"}}
    assert solve({**problem, "uncertainty": np.array([0, 0, 2 / 3, 0, 0])}) == solve({**problem, "uncertainty": [0, 0, "0.6666666666666666", 0, 0]})
    with pytest.raises(InputError, match=r"uncertainty\[2\] is nan"):
        solve({**problem, "uncertainty": np.array([0, 0, np.nan, 0, 0])})


def test_a_masked_entry_is_an_erasure(line: Problem) -> None:
    erased = solve({**line, "word": [1, 2, None, 4, 5]})
    assert erased["list"][0]["distance"] == "1/2"
    for word in (np.ma.masked_equal(line["word"], 0), np.ma.masked_invalid([1, 2, np.nan, 4, 5]), list(np.ma.masked_equal(line["word"], 0))):
        assert solve({**line, "word": word}) == erased


def test_arrays_come_back_as_arrays() -> None:
    code = decodelab.ProductReedMuller(range(4), 1, 2, field=257)
    codeword = code.encode(np.array([1, 2, 255], dtype=np.uint8)).reshape(4, 4)
    assert (codeword.dtype, codeword[0, 1]) == (np.int64, 256)
    word = code.corrupt(codeword.astype(np.int16), 2, erasures=3, seed=1)
    assert (word.shape, word.dtype, word.count()) == ((4, 4), np.int16, 13)
    assert code.decode(word).tolist() == code.decode(word.filled(0), erasures=word.mask).tolist() == [1, 2, 255]
    assert np.array_equal(code.decode(np.asfortranarray(word.filled(0)), output="codeword"), codeword)
    assert decodelab.BCH(7, 4).encode(np.ones(4, dtype=bool)).tolist() == [True] * 7
    assert decodelab.GeneralizedReedSolomon([1, 2], 1, field="Q").encode(np.array([0.5])).tolist() == [Fraction(1, 2)] * 2


@pytest.mark.parametrize("kind", [np.asarray, np.ndarray.tolist])
@pytest.mark.parametrize(
    ("code", "shape"),
    [(decodelab.ReedSolomon(15, 7), (3, 5)), (decodelab.BinaryReedMuller(1, 3), (2, 4)), (decodelab.ProductReedMuller(range(4), 1, 2, field=7), (2, 8))],
    ids=repr,
)
def test_a_batch_is_not_taken_for_one_word(code: decodelab.Code, shape: tuple[int, int], kind: Any) -> None:
    batch, word = kind(np.zeros(shape, dtype=bool)), [0] * code.n
    for act in (
        code.encode,
        code.corrupt,
        code.decode,
        lambda mask: code.decode(word, erasures=mask),
        lambda rows: solve({**code.problem(word), "word": rows}),
    ):
        with pytest.raises(InputError, match=r"has shape .* at a time"):
            act(batch)


def test_a_problem_takes_a_grid() -> None:
    problem = decodelab.ProductReedMuller(range(3), 1, 2, field=7).problem([1, 4, 0, 3, 6, 2, 5, 1, 0])
    grid = np.reshape(problem["word"], (3, 3))
    assert solve({**problem, "word": grid}) == solve({**problem, "word": grid.tolist()}) == solve(problem)
    assert decodelab.check(problem, {"codeword": np.reshape(solve(problem)["list"][0]["codeword"], (3, 3))})["right"]
    with pytest.raises(InputError, match="unequal"):
        solve({**problem, "word": [[1, 4, 0], [3, 6], [2, 5, 1, 0]]})


@pytest.mark.parametrize("dtype", ["S1", "V1", "i1,i1", "M8[s]", "m8[s]", complex])
def test_an_array_of_no_numbers_is_refused(line: Problem, dtype: Any) -> None:
    with pytest.raises(InputError):
        solve({**line, "word": np.zeros(5, dtype=dtype)})


def test_a_files_name_or_swapped_arguments_are_named(line: Problem) -> None:
    name: Any
    for name in ("problem.json", Path("problem")):
        with pytest.raises(InputError, match="name of a file"):
            solve(name)
    with pytest.raises(InputError, match="problem first"):
        decodelab.check({"locator": [5, 1]}, line)


def test_what_has_no_end_is_refused(line: Problem) -> None:
    loop: list[Any] = []
    loop.append(loop)
    with pytest.raises(InputError, match="holds itself"):
        solve({**line, "word": loop})
    for word in (range(10**30), itertools.repeat(0), np.broadcast_to(0, (10**6, 10**6)), [[0] * 10**6] * 10**6, [10**3000] * 5):
        with pytest.raises(decodelab.OverBudgetError):
            solve({**line, "word": word})


def test_the_package_imports_no_other() -> None:
    program = "import sys; known = set(sys.modules); import decodelab; print({m.split('.')[0] for m in set(sys.modules) - known} - sys.stdlib_module_names)"
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "{'decodelab'}"


def test_the_stubs_match_the_extension(tmp_path: Any) -> None:
    # Reading the types of all Jupyter would take ten times as long.
    (tmp_path / "mypy.ini").write_text("[mypy]\n[mypy-anywidget.*,traitlets.*]\nfollow_imports = skip\n")
    subprocess.run([sys.executable, "-m", "mypy.stubtest", "--mypy-config-file=mypy.ini", "decodelab._native"], cwd=tmp_path, check=True)
