"""What every code can do. It writes a problem, and the Rust library does the mathematics."""

import json
import re
import secrets
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from typing import Any, Literal, SupportsIndex

from . import _arguments, _foreign, _native, _numbers, _shapes
from ._errors import DecodingError, InputError, OutOfReachError, OverBudgetError
from ._field import Field
from ._plain import Converter, dumps
from ._problems import Answer, Solution
from ._symbols import in_kind

Decoder = str | Mapping[str, Any]
"""A decoder's name, or the problem format's whole `decoder` object."""
Output = Literal["message", "codeword"]


class Code(ABC):
    """The base of this package's codes, and of no others. A message is k symbols, and a word is n, where None or a masked entry is an erasure.

    Symbols come back as they were given: as bytes, a NumPy array or a galois array, and else as a list. Over Q they are Fractions.
    """

    # The decoder that a course teaches and `trace` shows, the quickest to half the distance, and the one that goes further.
    _TAUGHT: str
    _QUICKEST: str
    _LISTING: str

    def __init__(self, code: Mapping[str, Any]) -> None:
        converter = Converter()
        plain = converter.plain({"code": code})["code"]
        converter.check_fields(plain)
        described = json.loads(_native.describe(dumps(plain)))
        self._code: dict[str, Any] = described["code"]
        self._parameters: list[int] = described["parameters"]
        self._field = Field(self._code["field"], self._code.get("modulus")) if "field" in self._code else Field(2)

    @property
    def field(self) -> Field:
        """The field of the symbols."""
        return self._field

    @property
    def n(self) -> int:
        """The length."""
        return self._parameters[0]

    @property
    def k(self) -> int:
        """The dimension."""
        return self._parameters[1]

    @property
    def d(self) -> int:
        """The minimum distance; of a BCH code, the designed distance."""
        return self._parameters[2]

    def encode(self, message: Any) -> Any:
        """The codeword of a message."""
        converter = Converter()
        plain = self._message(message, converter)
        converter.check_fields(self._code)
        _shapes.check_one_message(plain)
        code = self._shortened_by(self.k - len(plain)) if isinstance(plain, list) else self._code
        codeword = json.loads(_native.encode(dumps({"code": code, "message": plain})))
        like = message.coeffs if _foreign.is_instance(message, "galois", "Poly") else message
        return in_kind(codeword, like, self.field)

    def corrupt(
        self,
        word: Any,
        errors: SupportsIndex = 0,
        *,
        erasures: SupportsIndex = 0,
        burst: SupportsIndex = 0,
        rows: SupportsIndex = 0,
        adversary: SupportsIndex = 0,
        seed: SupportsIndex | None = None,
    ) -> Any:
        """A copy of the word with this much noise. A seed gives the noise of `decodelab corrupt`; with none, it is fresh each time.

        Each kind is a count: `errors` and `erasures` at random places, a `burst` of neighbouring errors, whole `rows` of a grid,
        and errors that an `adversary` places to mislead the decoder.
        """
        counts = {"errors": errors, "erasures": erasures, "burst": burst, "rows": rows, "adversary": adversary}
        noise = {name: _arguments.whole(count, name) for name, count in counts.items()}
        noise["seed"] = secrets.randbits(64) if seed is None else _arguments.whole(seed, "seed", bits=64)
        problem = self._problem(word, None, None, self._QUICKEST)
        return self._word_like(json.loads(_native.corrupt(dumps(problem), dumps(noise))), word)

    def decode(
        self, word: Any, *, erasures: Iterable[Any] | None = None, uncertainty: Any = None, decoder: Decoder | None = None, output: Output = "message"
    ) -> Any:
        """The message of the nearest codeword, or with `output="codeword"` that codeword.

        `erasures` holds places, counted from 0, or a bool for each place. `uncertainty` holds a number from 0 to 1 for each.
        Raises DecodingError if no codeword is within the decoder's radius, which by default is below d/2.
        """
        _check_output(output)
        problem = self._problem(word, erasures, uncertainty, self._QUICKEST if decoder is None else decoder)
        solution = _solve(problem)
        found = solution["list"]
        if not found:
            name, radius, erased = problem["decoder"]["name"], solution["radius"], problem["word"].count(None)
            if erased >= self.d:
                raise DecodingError(f"This word has {erased} erasures, and the code is sure to fill only {self.d - 1}.", "word")
            if solution["complete"]:
                halves = " An erasure counts as half an error." if erased else ""
                raise DecodingError(f"No codeword is within distance {radius} of this word, which is as far as {name} looks.{halves}", "word")
            raise DecodingError(f"{name} found no codeword within distance {radius} of this word, though it can miss one.", "word")
        nearest = found[0]["distance"]
        if found[1:] and found[1]["distance"] == nearest:
            raise DecodingError(f"Several codewords are at distance {nearest} from this word, and none is nearer. Use list_decode.", "word")
        if not solution["complete"] and 2 * _numbers.fraction(nearest) >= self.d:
            message = f"A codeword was found at distance {nearest}, but it is not proved to be the nearest. decodelab.solve gives it."
            raise DecodingError(message, "word")
        return self._output(found[0], word, output)

    def list_decode(
        self,
        word: Any,
        radius: Any = None,
        *,
        erasures: Iterable[Any] | None = None,
        uncertainty: Any = None,
        decoder: Decoder | None = None,
        output: Output = "message",
    ) -> list[Any]:
        """The messages of all the codewords within the radius, nearest first. With no radius, it is one that is quick to reach, and at least `decode`'s."""
        _check_output(output)
        problem = self._problem(word, erasures, uncertainty, self._LISTING if decoder is None else decoder)
        if radius is not None:
            problem["decoder"].update(Converter().plain({"radius": radius}))
        solution = self._listed(problem) if decoder is None else _solve(problem)
        if not solution["complete"]:
            name = problem["decoder"]["name"]
            message = f"{name} could not prove its list complete at radius {solution['radius']}. Use a smaller radius, or decodelab.solve for what it found."
            raise OverBudgetError(message, "decoder.radius")
        return [self._output(answer, word, output) for answer in solution["list"]]

    def problem(self, word: Any, *, erasures: Iterable[Any] | None = None, uncertainty: Any = None, decoder: Decoder | None = None) -> dict[str, Any]:
        """The word as a problem, for `solve`, `trace`, `check` and `show`."""
        problem = self._problem(word, erasures, uncertainty, self._taught(uncertainty) if decoder is None else decoder)
        checked: dict[str, Any] = json.loads(_native.normalise(dumps(problem)))
        return checked

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Code) and self._code == other._code

    def __hash__(self) -> int:
        return hash((self.field, *self._parameters))

    def __repr__(self) -> str:
        return f"<{type(self).__name__} [{self.n}, {self.k}, {self.d}] over {self.field.name}>"

    @abstractmethod
    def _message_of(self, answer: Answer) -> list[Any]: ...

    def _listed(self, problem: dict[str, Any]) -> Solution:
        """By the list decoder, unless the unique one reaches further, as it does on most grids and in long codes."""
        unique = {**problem, "decoder": {**problem["decoder"], "name": self._QUICKEST}}
        try:
            solution = _solve(problem)
        except (OutOfReachError, OverBudgetError) as refusal:
            try:
                return _solve(unique)
            except (InputError, OutOfReachError, OverBudgetError):
                raise refusal from None
        falls_short = "radius" not in problem["decoder"] and 2 * _numbers.fraction(solution["radius"]) < self.d
        return _solve(unique) if falls_short and not solution["list"] else solution

    def _message(self, message: Any, converter: Converter) -> Any:
        if isinstance(message, str) and re.fullmatch(r"\s*[0-9]{2,}\s*", message):
            raise InputError("That text could be one constant, or a symbol for each digit. Give a list of k symbols.", "message")
        return converter.plain(message, ("message",))

    def _taught(self, uncertainty: Any) -> str:
        return self._TAUGHT

    def _shortened_by(self, symbols: int) -> dict[str, Any]:
        """The code of a message or word that lacks this many symbols. The library refuses one that does not fit."""
        return self._code

    def _problem(self, word: Any, erasures: Any, uncertainty: Any, decoder: Decoder) -> dict[str, Any]:
        converter = Converter()
        chosen = {"name": decoder} if isinstance(decoder, str) else decoder
        problem: dict[str, Any] = converter.plain({"word": word, "decoder": chosen} | ({} if uncertainty is None else {"uncertainty": uncertainty}))
        converter.check_fields(self._code)
        if not isinstance(problem["word"], list):
            raise InputError(f"A word is a list, bytes or an array of symbols, not {type(word).__name__}.", "word")
        if not isinstance(problem["decoder"], dict):
            raise InputError(f"A decoder is a name or a dict, not {type(decoder).__name__}.", "decoder")
        problem.update({key: _shapes.flat(problem[key], self._code, key) for key in ("word", "uncertainty") if key in problem})
        if erasures is not None:
            for place in _erased_places(erasures, self._code, len(problem["word"])):
                problem["word"][place] = None
        return {"format": 1, "code": self._shortened_by(self.n - len(problem["word"])), **problem}

    def _output(self, answer: Answer, word: Any, output: Output) -> Any:
        return self._word_like(answer["codeword"], word) if output == "codeword" else in_kind(self._message_of(answer), word, self.field)

    def _word_like(self, symbols: list[Any], word: Any) -> Any:
        result = in_kind(symbols, word, self.field)
        return result.reshape(word.shape) if _foreign.is_array(word) else result


def _solve(problem: dict[str, Any]) -> Solution:
    solution: Solution = json.loads(_native.solve(dumps(problem)))
    return solution


def _check_output(output: object) -> None:
    if not isinstance(output, str) or output not in ("message", "codeword"):
        raise InputError(f'output is "message" or "codeword", not {output!r}.', "output")


def _erased_places(erasures: Any, code: dict[str, Any], length: int) -> list[int]:
    def refusal(fault: str) -> InputError:
        return InputError(f"erasures {fault}. Give places from 0 to {length - 1}, or a bool for each of the {length} places.", "erasures")

    entries = Converter(keeps_bools=True).plain(erasures, ("erasures",))
    if not isinstance(entries, list):
        raise refusal(f"is of type {type(erasures).__name__}")
    first: Any = entries
    while isinstance(first, list) and first:
        first = first[0]
    mask = _shapes.flat(entries, code, "erasures") if isinstance(first, bool) else []
    if mask and all(isinstance(entry, bool) for entry in mask):
        if len(mask) != length:
            raise refusal(f"has {len(mask)} bools")
        return [place for place, is_erased in enumerate(mask) if is_erased]
    for entry in entries:
        if type(entry) is not int or not 0 <= entry < length:
            raise refusal(f"holds {entry!r:.40}")
    if len(set(entries)) < len(entries):
        raise refusal("holds a place twice")
    return entries
