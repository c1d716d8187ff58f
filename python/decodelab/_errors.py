"""The exceptions."""

import json


class Error(Exception):
    """The base of all that this package raises.

    `kind` is the problem format's name for the cause. `key` is the key or argument to blame, such as `code.points`, or None.
    """

    kind: str = "internal"

    def __init__(self, message: str, key: str | None = None) -> None:
        super().__init__(message)
        self.key = key


class InputError(Error, ValueError):
    """The input describes no code, word or decoder."""

    kind = "bad-input"


class OutOfReachError(Error, ValueError):
    """The decoder cannot guarantee the radius that was asked for."""

    kind = "out-of-reach"


class OverBudgetError(Error):
    """The input is larger, or needs more work, than the limits allow."""

    kind = "over-budget"


class DecodingError(Error):
    """No codeword is within the decoder's radius, or no single one is nearest."""

    kind = "undecodable"


# Tracebacks then show the names that a program catches.
for _public in (Error, *Error.__subclasses__()):
    _public.__module__ = "decodelab"


def from_json(text: str) -> Error:
    """The exception for a refusal of the Rust library's."""
    refusal = json.loads(text)
    known = {error.kind: error for error in (InputError, OutOfReachError, OverBudgetError)}
    return known.get(refusal["kind"], Error)(refusal["message"], refusal.get("key"))
