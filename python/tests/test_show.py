"""The kernel's side of `show`. tests/browser/notebook.spec.js has the page's."""

import base64
import json
import subprocess
import sys
import zlib
from pathlib import Path
from typing import Any

import decodelab
import pytest
from decodelab import _show
from decodelab._links import SITE

PROBLEM: dict[str, Any] = {
    "code": {"family": "rs", "field": "GF(7)", "points": [1, 2, 3, 4, 5], "degree": 2},
    "word": [3, 0, 6, 4, 3],
    "decoder": {"name": "berlekamp-welch"},
}
ONE_ERROR = "#/lab/reed-solomon?v=1&preset=one-error"


def packed(text: str) -> str:
    return "#/lab/reed-solomon?v=1&p=" + base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")


@pytest.mark.parametrize(
    "what",
    [PROBLEM, "\ufeff " + json.dumps(PROBLEM), json.dumps(PROBLEM).encode(), packed(json.dumps(PROBLEM)), f"https://example.edu/lab/{ONE_ERROR}\n"],
)
def test_each_way_to_name_a_problem_gives_it_back(what: Any) -> None:
    lab = decodelab.show(what)
    assert type(lab.problem) is dict
    assert decodelab.solve(lab.problem) == decodelab.solve(PROBLEM)
    assert lab.at == ""


def test_every_preset_opens() -> None:
    labs = json.loads((SITE / "presets.json").read_text(encoding="utf-8"))
    assert len(labs) > 20
    for name, presets in labs.items():
        for preset in presets:
            lab = decodelab.show(f"#/lab/{name}?v=1&preset={preset['id']}")
            assert lab.problem["code"]["family"] == preset["problem"]["code"]["family"]
            assert f": {name}." in repr(lab)


def test_a_step_comes_from_a_link_a_saved_file_or_the_keyword() -> None:
    saved = {**PROBLEM, "view": {"lab": "gmd", "at": "check/result"}}
    assert decodelab.show(f"{ONE_ERROR}&at=reduce/pivot%3D1").at == "reduce/pivot=1"
    assert "gmd, at the step check/result" in repr(decodelab.show(saved))
    assert "syndromes, at the step start" in repr(decodelab.show(saved, lab="syndromes", at="start"))


def test_a_report_opens_at_its_wrong_step() -> None:
    assert decodelab.show(decodelab.check(PROBLEM, {"locator": [1, 3]})).at == "reduce/solution"
    with pytest.raises(decodelab.InputError, match="nothing wrong"):
        decodelab.show(decodelab.check(PROBLEM, {"locator": [3, 1]}))


@pytest.mark.parametrize(
    ("what", "options", "cause"),
    [
        ({**PROBLEM, "word": [1, 2]}, {}, "word"),
        ("problem.json", {}, "neither a problem's JSON nor a link"),
        ("#/lab/reed-solomn", {}, 'Did you mean "reed-solomon"'),
        (ONE_ERROR + "s", {}, 'Did you mean "one-error"'),
        (ONE_ERROR.replace("v=1", "v=2"), {}, "version"),
        ("#/lab/gmd?v=1&task=abc", {}, "sealed"),
        (packed(json.dumps(PROBLEM))[:-6], {}, "damaged"),
        ("#/lab/gmd?v=1&p=é", {}, "damaged"),
        pytest.param(packed(" " * 9_000_000), {}, "more than a lab can hold", id="huge"),
        ({"right": False, "checked": 0, "first_wrong": {"at": "start"}}, {}, "no link"),
        (PROBLEM, {"lab": "nothing"}, "not a lab"),
        (PROBLEM, {"at": "a b"}, "a b"),
        (PROBLEM, {"height": 20}, "from 200"),
    ],
)
def test_bad_input_raises_with_its_cause(what: Any, options: dict[str, Any], cause: str) -> None:
    with pytest.raises(decodelab.InputError, match=cause):
        decodelab.show(what, **options)


def test_an_edit_in_the_page_is_observed_once_and_not_sent_back(monkeypatch: pytest.MonkeyPatch) -> None:
    lab = decodelab.show(PROBLEM)
    changes: list[Any] = []
    monkeypatch.setattr(lab, "send_state", lambda key: pytest.fail(f"{key} was sent back"))
    lab.observe(changes.append, "problem")
    edited = packed(json.dumps({**PROBLEM, "word": [3, 0, 6, 0, 3]}))
    lab.set_state({"_example": edited, "at": "check/result"})
    lab.set_state({"_example": edited + "&truth=off"})
    assert [change.new["word"] for change in changes] == [[3, 0, 6, 0, 3]]
    assert lab.at == "check/result"


def test_another_word_keeps_the_step_and_another_decoder_does_not() -> None:
    lab = decodelab.show(f"{ONE_ERROR}&at=check/result&decoder=gao")
    problem = lab.problem
    assert problem["decoder"]["name"] == "gao"
    problem["word"][0] = 1
    assert lab.problem["word"][0] == 3
    lab.problem = problem
    assert (lab.problem, lab.at) == (problem, "check/result")
    lab.problem = PROBLEM
    assert (lab.problem["decoder"]["name"], lab.at) == ("berlekamp-welch", "")
    with pytest.raises(decodelab.InputError):
        lab.problem = {**PROBLEM, "word": []}
    assert lab.problem["word"] == PROBLEM["word"]


def test_the_state_that_a_notebook_may_save_is_small() -> None:
    assert len(json.dumps(decodelab.show(PROBLEM).get_state())) < 3000


def test_what_is_missing_is_named_with_its_remedy(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    program = "import sys; sys.modules.update(anywidget=None, traitlets=None); import decodelab; decodelab.show('#/lab/gmd')"
    failure = subprocess.run([sys.executable, "-c", program], cwd=tmp_path, capture_output=True, text=True, check=False).stderr
    assert "%pip install anywidget" in failure
    monkeypatch.setattr(_show, "SITE", tmp_path)
    with pytest.raises(ImportError, match="run build"):
        decodelab.show(PROBLEM)
