"""Links into the site, which are how a widget and its lab tell each other what is shown. docs/labs.md describes them."""

from __future__ import annotations

import base64
import difflib
import functools
import json
import zlib
from collections.abc import Collection
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from . import _native
from ._errors import InputError
from ._plain import problem_json

SITE = Path(__file__).parent / "site"

# LAB_BYTES of src/limits.rs. A short link can unpack to any size.
_MOST_BYTES = 8 << 20
# A lab's option `decoder` takes the place of the problem's own where both are in one of these.
_SWITCHES = ({"berlekamp-welch", "gao", "lagrange"}, {"berlekamp-massey", "peterson", "euclid"})
_SMALLEST_PROBLEM = {"code": {"family": "rs", "field": "GF(2)", "points": [0], "degree": 0}, "word": [0], "decoder": {"name": "gao"}}


@dataclass(frozen=True)
class Screen:
    """What a link holds."""

    lab: str
    problem: dict[str, Any]
    at: str
    options: dict[str, str]

    @classmethod
    def of_problem(cls, problem: object) -> Screen:
        """In the lab that runs its decoder, or where a saved file's `view` says."""
        return cls.of_link(_native.link(problem_json(problem)))

    @classmethod
    def of_link(cls, link: str) -> Screen:
        _, is_lab, route = link.strip().partition("#/lab/")
        if not is_lab:
            raise InputError(f"{_quote(link)} is neither a problem's JSON nor a link to a lab, which has #/lab/ in it.")
        lab, _, query = route.partition("?")
        keys = {unquote(key): unquote(value) for key, _, value in (pair.partition("=") for pair in query.split("&") if pair)}
        if "task" in keys:
            raise InputError("This link is an exercise, which keeps its problem sealed. Open it on the site.")
        if (version := keys.pop("v", "1")) != "1":
            raise InputError(f"This link has version {_quote(version)}, but this decodelab reads version 1. Install a newer one.")
        presets = _presets_of(lab)
        at, packed, preset = keys.pop("at", ""), keys.pop("p", None), keys.pop("preset", next(iter(presets)))
        if packed is not None:
            return cls(lab, _unpack(packed), at, keys)
        _check_name(f"preset of the lab {lab}", preset, presets)
        return cls(lab, _normalised(problem_json(presets[preset]["problem"])), at, {**presets[preset]["options"], **keys})

    def example(self) -> str:
        """The link, without its step. The library checks the problem on the way."""
        _presets_of(self.lab)
        return _native.link(problem_json({**self.problem, "view": {"lab": self.lab, "options": self.options}}))

    def running(self) -> dict[str, Any]:
        """The problem, with the decoder that the lab runs on it."""
        decoder, chosen = self.problem["decoder"], self.options.get("decoder")
        if any({decoder["name"], chosen} <= switch for switch in _SWITCHES):
            return {**self.problem, "decoder": {**decoder, "name": chosen}}
        return self.problem

    def followed_by(self, other: Screen) -> Screen:
        """Another word for the same code and decoder keeps the lab, the step and the switches, as an edit does."""
        if any(self.running()[key] != other.running()[key] for key in ("code", "decoder")):
            return other
        return replace(self, problem=other.running(), at=other.at or self.at, options={**self.options, **other.options})


def check_place(at: str) -> None:
    """Only its form: whether a run has such a step is for the lab to say."""
    _native.link(problem_json({**_SMALLEST_PROBLEM, "view": {"at": at}}))


@functools.cache
def _presets() -> dict[str, dict[str, Any]]:
    labs = json.loads((SITE / "presets.json").read_text(encoding="utf-8"))
    return {lab: {preset["id"]: preset for preset in presets} for lab, presets in labs.items()}


def _presets_of(lab: str) -> dict[str, Any]:
    _check_name("lab", lab, _presets())
    return _presets()[lab]


def _check_name(what: str, name: str, known: Collection[str]) -> None:
    if name not in known:
        meant = difflib.get_close_matches(str(name), known, n=1)
        advice = f'Did you mean "{meant[0]}"?' if meant else f"Use one of: {', '.join(known)}."
        raise InputError(f"{_quote(str(name))} is not a {what}. {advice}")


def _unpack(packed: str) -> dict[str, Any]:
    if packed == "held":
        raise InputError("This link's example was too large for a link. Save it as a file with Share, and show the text of that file.")
    try:
        inflater = zlib.decompressobj()
        text = inflater.decompress(base64.urlsafe_b64decode(packed + "=="), _MOST_BYTES).decode()
    except (ValueError, zlib.error):
        text = ""
    if inflater.unconsumed_tail:
        raise InputError("This link unpacks to more than a lab can hold. Ask for a smaller example.")
    if not (text and inflater.eof):
        raise InputError("This link is damaged: its example is cut short or altered. Copy the whole link again.")
    return _normalised(text)


def _normalised(text: str) -> dict[str, Any]:
    """Checked, and in the one spelling that lets two problems be compared."""
    problem: dict[str, Any] = json.loads(_native.normalise(text))
    return problem


def _quote(text: str) -> str:
    return json.dumps(text if len(text) <= 40 else f"{text[:40]}…", ensure_ascii=False)
