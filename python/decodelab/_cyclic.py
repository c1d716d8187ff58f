"""Cyclic codes, as galois and the standards write them: the message first, then the checks, highest power first."""

import json
from typing import Any, SupportsIndex

from . import _arguments, _foreign, _native
from ._code import Code
from ._errors import InputError
from ._field import Field
from ._plain import Converter, dumps
from ._problems import Answer


def _defaults(length: int, field: Any) -> Any:
    """The `field` and the `alpha` that galois would take."""
    request: dict[str, Any] = {"n": length}
    if field is not None:
        request["field"] = Field(field)
        request["primitive"] = int(field.primitive_element) if _foreign.is_galois_field(field) else None
    return json.loads(_native.cyclic_defaults(dumps(Converter().plain(request))))


class _Cyclic(Code):
    _TAUGHT = _QUICKEST = "berlekamp-massey"

    def _message(self, message: Any, converter: Converter) -> Any:
        if _foreign.is_polynomial(message):
            raise InputError("This code's message is the symbols that start its codeword, not a polynomial. Give them as a list.", "message")
        if isinstance(message, str):
            raise InputError("This code's message is symbols, not text. For the bytes of a text, use text.encode().", "message")
        return super()._message(message, converter)

    def _message_of(self, answer: Answer) -> list[Any]:
        codeword = answer["codeword"]
        return codeword[: len(codeword) - (self.n - self.k)]


class ReedSolomon(_Cyclic):
    """The cyclic Reed–Solomon code that `galois.ReedSolomon` makes of the same arguments. Its roots are alpha^c, alpha^(c+1), ….

    By default the field is the least GF(2^m) with room, under MATLAB's modulus, and alpha has order n. If no element has, alpha is
    primitive and the code is shortened. A message of fewer than k symbols gives a word that is shorter by as many.
    """

    _LISTING = "guruswami-sudan"

    def __init__(self, n: SupportsIndex, k: SupportsIndex, *, field: object = None, alpha: object = None, c: SupportsIndex = 1) -> None:
        length = _arguments.whole(n, "n")
        degree = _arguments.dimension(k, length) - 1
        defaults = _defaults(length, field)
        cyclic = {"length": length, "generator": defaults["alpha"] if alpha is None else alpha, "first_root": _arguments.whole(c, "c")}
        super().__init__({"family": "rs", "field": defaults["field"]["name"], "modulus": defaults["field"]["modulus"], "degree": degree, "cyclic": cyclic})

    def _taught(self, uncertainty: Any) -> str:
        return self._TAUGHT if uncertainty is None else "gmd"

    def _shortened_by(self, symbols: int) -> dict[str, Any]:
        if not 0 < symbols < self.k:
            return self._code
        return {**self._code, "degree": self.k - 1 - symbols, "cyclic": {**self._code["cyclic"], "length": self.n - symbols}}


class BCH(_Cyclic):
    """The binary BCH code that `galois.BCH` makes of the same arguments. A length that is not 2^m − 1 gives a shortened code.

    Its roots are alpha^c, alpha^(c+1), … in `extension_field`, which by default is the least GF(2^m) with room, under MATLAB's
    modulus. A message of fewer than k bits gives a word that is shorter by as many.
    """

    _LISTING = "berlekamp-massey"

    def __init__(self, n: SupportsIndex, k: SupportsIndex, *, extension_field: object = None, c: SupportsIndex = 1) -> None:
        length = _arguments.whole(n, "n")
        code = {"family": "bch", "length": length, "dimension": _arguments.dimension(k, length), "first_root": _arguments.whole(c, "c")}
        if extension_field is not None:
            roots = Field(extension_field)
            if roots.characteristic != 2 or roots.order is None or roots.modulus is None:
                raise InputError(f"The roots of a binary code lie in GF(4), GF(8), GF(16), …, not in {roots.name}.", "extension_field")
            if _defaults(length, extension_field)["alpha"] != _defaults(roots.order - 1, roots)["alpha"]:
                cause = f"With length {length} in this field, galois takes another alpha than the least primitive element, which is the only one here."
                raise InputError(f"{cause} Give decodelab.solve the code's generator polynomial.", "extension_field")
            code["modulus"] = roots.modulus
        super().__init__(code)

    def _shortened_by(self, symbols: int) -> dict[str, Any]:
        if not 0 < symbols < self.k:
            return self._code
        return {**self._code, "length": self.n - symbols, "dimension": self.k - symbols}
