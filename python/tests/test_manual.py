"""The examples in the documents run, and print what they say."""

import doctest
import re
from pathlib import Path

import decodelab
import pytest


def examples(path: Path) -> list[str]:
    return re.findall(r"```python\n(.*?)```", path.read_text(encoding="utf-8"), re.DOTALL)


def test_the_manual(root: Path) -> None:
    test = doctest.DocTestParser().get_doctest("\n".join(examples(root / "docs/python.md")), {}, "python.md", None, 0)
    failed, tried = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE).run(test)
    assert (failed, tried > 10) == (0, True)


def test_the_docstring() -> None:
    assert doctest.testmod(decodelab) == (0, 3)


@pytest.mark.parametrize("readme", ["README.md", "python/README.md"])
def test_a_readme(root: Path, readme: str) -> None:
    (example,) = examples(root / readme)
    *setting, last = example.strip().splitlines()
    names: dict[str, object] = {}
    exec("\n".join(setting), names)  # noqa: S102
    assert repr(eval(last, names)) == last.split("  # ")[1]
