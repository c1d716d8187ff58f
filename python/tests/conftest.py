"""What the tests share."""

import json
import os
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def root() -> Path:
    return ROOT


@pytest.fixture(scope="session")
def command() -> Callable[..., str]:
    """Runs the command line on some input, and gives what it prints. `cargo test` has built it."""
    program = os.environ.get("DECODELAB", ROOT / "target/debug/decodelab")

    def run(*arguments: object, given: str) -> str:
        return subprocess.run([program, *map(str, arguments)], input=given, capture_output=True, encoding="utf-8", check=False).stdout

    return run


@pytest.fixture(scope="session")
def samples() -> list[dict[str, Any]]:
    """A small problem for every decoder of every family."""
    return [json.loads(line) for line in (ROOT / "tests/input/problems.jsonl").read_text(encoding="utf-8").splitlines()]


@pytest.fixture
def line() -> dict[str, Any]:
    """The values of x + 1 over GF(7), with an error at place 2."""
    code = {"family": "rs", "field": "GF(7)", "points": [0, 1, 2, 3, 4], "degree": 1}
    return {"code": code, "word": [1, 2, 0, 4, 5], "decoder": {"name": "berlekamp-welch"}}
