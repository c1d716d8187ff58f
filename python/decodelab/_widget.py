"""The kernel's side of the lab in a cell. static/notebook/ is the page's side."""

from __future__ import annotations

import copy
import math
import time
from dataclasses import replace
from typing import Any, ClassVar

import anywidget
import traitlets
from IPython.display import publish_display_data

from ._errors import InputError
from ._links import SITE, Screen, check_place

_HEIGHTS = range(200, 10_000)
# Requests from one page that come closer together than this get one answer.
_RESEND_SECONDS = 15
_NOTE = '<p class="decode-lab-note">A notebook does not save its labs. If Decode Lab is not shown above, run this cell again.</p>'


class _Problem(traitlets.TraitType[dict[str, Any], Any]):
    """Gives out copies. A change made in place would leave the lab behind, and then pass for no change when assigned."""

    def get(self, obj: traitlets.HasTraits, cls: type[Any] | None = None) -> dict[str, Any] | None:
        return copy.deepcopy(super().get(obj, cls))

    def set(self, obj: traitlets.HasTraits, value: Any) -> None:
        assert isinstance(obj, LabWidget)
        obj._open(obj._screen().followed_by(Screen.of_problem(value)))

    def publish(self, obj: traitlets.HasTraits, problem: dict[str, Any]) -> None:
        super().set(obj, copy.deepcopy(problem))


class LabWidget(anywidget.AnyWidget):
    """The lab that `decodelab.show` returns. Each of these traits can be read, set and observed.

    Attributes:
        problem: The problem on show, with the student's edits, as a dict for `solve`, `trace` and `check`.
        at: The step on show, as `trace` and links name it. The start is also "".
        height: In pixels, or None for as much as the lab needs.
        readonly: Whether the student may only step and look.
    """

    _esm = (SITE / "widget.js").read_text(encoding="utf-8")
    _css = ".jp-OutputArea-child:has(.decode-lab-cell) + .jp-OutputArea-child:has(.decode-lab-note) { display: none; }"
    _lab_sent_at: ClassVar[dict[str, float]] = {}

    # The link without its step. `problem` is read from it, so the two cannot disagree.
    _example = traitlets.Unicode().tag(sync=True)
    problem = _Problem(default_value={})
    at = traitlets.Unicode().tag(sync=True)
    height = traitlets.Int(None, allow_none=True).tag(sync=True)
    readonly = traitlets.Bool().tag(sync=True)

    def __init__(self, screen: Screen, height: int | None, readonly: bool) -> None:
        super().__init__(_example=screen.example(), at=screen.at, height=height, readonly=readonly)
        self.on_msg(self._hear)

    def __repr__(self) -> str:
        """Also what a viewer without widgets shows of a saved notebook."""
        step = f", at the step {self.at}" if self.at else ""
        return f"Decode Lab: {self._screen().lab}{step}. Run this cell in Jupyter to open the lab."

    def _ipython_display_(self) -> None:
        """With a note, which a live lab hides. Of a widget whose kernel has gone, JupyterLab says only "model not found"."""
        for data, metadata in (self._repr_mimebundle_() or ({}, {}), ({"text/html": _NOTE}, {})):
            publish_display_data(data, metadata)  # type: ignore[no-untyped-call, unused-ignore]

    def _screen(self) -> Screen:
        return replace(Screen.of_link(self._example), at=self.at)

    def _open(self, screen: Screen) -> None:
        example = screen.example()
        with self.hold_sync(), self.hold_trait_notifications():
            self._example, self.at = example, screen.at

    @traitlets.observe("_example")
    def _read_problem(self, _change: traitlets.Bunch) -> None:
        LabWidget.problem.publish(self, self._screen().running())

    @traitlets.validate("at")
    def _check_at(self, proposal: traitlets.Bunch) -> Any:
        check_place(proposal.value)
        return proposal.value

    @traitlets.validate("height")
    def _check_height(self, proposal: traitlets.Bunch) -> Any:
        if proposal.value is not None and proposal.value not in _HEIGHTS:
            raise InputError(f"height is {proposal.value}, but must be from {_HEIGHTS[0]} to {_HEIGHTS[-1]} pixels, or None.")
        return proposal.value

    def _hear(self, _widget: object, message: dict[str, str], _buffers: object) -> None:
        if message["kind"] == "nearest" and message["asked"] == self.at:
            self.at = message["at"]
        elif message["kind"] == "lab" and time.monotonic() - self._lab_sent_at.get(message["page"], -math.inf) > _RESEND_SECONDS:
            self._lab_sent_at[message["page"]] = time.monotonic()
            # As a message, since a trait would be sent for every widget, and saved with the notebook.
            self.send({"kind": "lab"}, [(SITE / "lab.js").read_bytes()])
