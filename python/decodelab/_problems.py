"""Problems as plain dicts: the format that the command line and the site read."""

import json
from collections.abc import Iterable, Mapping
from typing import Any, TypedDict

from . import _native
from ._errors import InputError
from ._plain import Converter, as_text, dumps, problem_json

Problem = Mapping[str, Any] | str | bytes
"""A dict in the problem format, or its JSON text."""

Number = int | str
"""A fraction, or an integer past 2⁵³, is a string."""


class Term(TypedDict):
    """One term of a polynomial in several variables."""

    exponents: list[int]
    coefficient: Number


class _Printed(TypedDict):
    text: str


class Answer(_Printed, total=False):
    """One entry of a solution's list. Which keys it has depends on the family."""

    codeword: list[Number]
    errors: list[Number]
    distance: Number
    agreement: Number
    polynomial: list[Number]
    polynomials: list[list[Number]]
    terms: list[Term]
    message: list[Number] | Number


class _Listed(TypedDict):
    list: list[Answer]
    complete: bool


class Solution(_Listed, total=False):
    """What `solve` gives."""

    radius: Number
    agreement: Number
    note: str


class _Difference(TypedDict):
    at: str
    kind: str
    name: str
    given: Any
    expected: Any
    message: str


class WrongValue(_Difference, total=False):
    """The first wrong value. It has a `slip` if undoing a usual one makes it right, and a `link` if a lab can show its step."""

    slip: str
    link: str


class _Verdict(TypedDict):
    right: bool
    checked: int


class Report(_Verdict, total=False):
    """What `check` gives."""

    first_wrong: WrongValue


def solve(problem: Problem) -> Solution:
    """Runs the problem's decoder. Its `list` has the nearest codeword first, and is empty if none is within the radius."""
    solution: Solution = json.loads(_native.solve(problem_json(problem)))
    return solution


def trace(problem: Problem, at: str = "") -> list[dict[str, Any]]:
    """The steps of the decoder's outermost call, each with its `at`, its `kind` and its values.

    A step with the key `call` holds a sub-call, and its `at` gives that call's steps.
    """
    if not isinstance(at, str) or not at.isprintable():
        raise InputError('at is the "at" of a step, such as "round=0/row=3".', "at")
    return [json.loads(line) for line in _native.trace(problem_json(problem), at).splitlines()]


def check(problem: Problem, mine: Mapping[str, Any] | Iterable[Mapping[str, Any]] | str | bytes) -> Report:
    """Judges your own decoder's values, named as in `trace`, and reports the first that is wrong.

    `mine` is a dict of values, such as `{"locator": [2, 3, 1]}`, a list with such a dict for each step, or JSON text.
    """
    if isinstance(mine, Mapping) and "code" in mine and not (isinstance(problem, Mapping) and "code" in problem):
        raise InputError("The second argument is a problem. Give the problem first, and then your values.")
    document = problem_json(problem)
    if (values := as_text(mine)) is None:
        # The judges know which floats stand for a fraction, as a threshold may.
        converter = Converter(takes_any_float=True)
        values = dumps(converter.plain(mine))
        if converter.has_field_elements:
            converter.check_fields(json.loads(_native.normalise(document))["code"])
    report: Report = json.loads(_native.check(document, values))
    return report
