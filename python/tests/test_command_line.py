"""The package gives what the command line does. tests/browser/agreement.spec.js compares them on every vector."""

import csv
import json
from collections.abc import Callable
from importlib.metadata import version
from typing import Any

import decodelab
import pytest

Command = Callable[..., str]


def test_the_version(command: Command) -> None:
    assert command("--version", given="").split() == ["decodelab", decodelab.__version__]
    assert version("decodelab") == decodelab.__version__


def test_every_decoder_gives_the_same_result(command: Command, samples: list[dict[str, Any]]) -> None:
    printed = command("solve", "-", given="\n".join(map(json.dumps, samples)))
    assert [decodelab.solve(problem) for problem in samples] == [json.loads(line) for line in printed.splitlines()]


@pytest.mark.parametrize("noise", [{"errors": 2}, {"errors": 1, "erasures": 2, "burst": 2}, {"adversary": 3}])
@pytest.mark.parametrize("variables", [1, 2])
@pytest.mark.parametrize("field", ["13", "16", "Q"])
def test_a_seed_gives_the_same_noise(command: Command, noise: dict[str, int], variables: int, field: str) -> None:
    code = decodelab.GeneralizedReedSolomon(range(9), 3, field=field) if variables == 1 else decodelab.ProductReedMuller(range(9), 2, 2, field=field)
    codeword = code.encode("x^2 + 3")
    table = "\n".join(" ".join(map(str, codeword[start : start + 9])) for start in range(0, code.n, 9))
    printed = command("corrupt", f"--field={field}", "--degree=2", "--seed=5", *(f"--{kind}={count}" for kind, count in noise.items()), "-", given=table)
    rows = list(csv.reader(printed.splitlines()))
    cells = rows[0] if variables == 1 else [cell for row in rows[1:] for cell in row[1:]]
    assert ["?" if symbol is None else str(symbol) for symbol in code.corrupt(codeword, seed=5, **noise)] == cells
