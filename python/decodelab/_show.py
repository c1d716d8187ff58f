"""`show`, which needs anywidget and the site's files only once it is called."""

from __future__ import annotations

import importlib.util
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from ._errors import InputError
from ._links import SITE, Screen
from ._problems import Problem

if TYPE_CHECKING:
    from ._widget import LabWidget

_NO_ANYWIDGET = """decodelab.show needs the package anywidget. Run this in a cell, then restart Jupyter and reload its page:

    %pip install anywidget"""

_NO_SITE = """decodelab.show needs the site's files, and this decodelab was built without them.
Install a wheel from a release, or run this in a checkout of Decode Lab (it needs Rust and Node), and restart the kernel:

    ./run build && pip install --force-reinstall --no-deps ./python"""


def show(what: Problem, /, *, at: str | None = None, lab: str | None = None, height: int | None = None, readonly: bool = False) -> LabWidget:
    """Return the live lab, which Jupyter displays when it is the last line of a cell.

    The widget's `problem` and `at` follow what the student does, and setting them moves the lab.

    Args:
        what: A problem, as a dict or as JSON text; a link to a lab; or a report of `check`, which opens at the wrong step.
        at: The step to open at, as `trace` and links name it.
        lab: A lab's id, in place of the lab that runs the problem's decoder.
        height: In pixels, from 200. By default the lab takes what it needs.
        readonly: Lets the student step and look, but not edit.

    Raises:
        InputError: The problem, the link or an option is not valid.
        ImportError: anywidget or the site's files are missing. The message says how to get them.
    """
    needs = {_NO_ANYWIDGET: importlib.util.find_spec("anywidget"), _NO_SITE: (SITE / "lab.js").is_file()}
    if missing := [advice for advice, is_met in needs.items() if not is_met]:
        raise ImportError("\n\n".join(missing))
    from ._widget import LabWidget

    screen = _screen_of(what)
    return LabWidget(replace(screen, lab=screen.lab if lab is None else lab, at=screen.at if at is None else at), height, readonly)


def _screen_of(what: Problem) -> Screen:
    if isinstance(what, str) and not what.lstrip("\ufeff \t\r\n").startswith("{"):
        return Screen.of_link(what)
    if not isinstance(what, Mapping) or "right" not in what:
        return Screen.of_problem(what)
    if what["right"]:
        raise InputError("This report found nothing wrong, so it names no step. Give show the problem itself.")
    if not (link := what["first_wrong"].get("link")):
        raise InputError("This report has no link, because its problem is too large for a lab. Try a shorter word.")
    return Screen.of_link(link)
