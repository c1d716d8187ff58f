"""Exact algebraic decoders, which show their steps and check yours.

>>> import decodelab
>>> code = decodelab.ReedSolomon(255, 223)
>>> code.decode(code.corrupt(code.encode(b"hello"), errors=16))
b'hello'

`solve`, `trace` and `check` take a problem as a plain dict. `show` opens its lab in a notebook.
"""

from ._code import Code
from ._cyclic import BCH, ReedSolomon
from ._errors import DecodingError, Error, InputError, OutOfReachError, OverBudgetError
from ._evaluation import BinaryReedMuller, GeneralizedReedSolomon, ProductReedMuller
from ._field import Field
from ._native import VERSION as __version__
from ._problems import Answer, Report, Solution, Term, WrongValue, check, solve, trace
from ._show import show

__all__ = [
    "BCH",
    "Answer",
    "BinaryReedMuller",
    "Code",
    "DecodingError",
    "Error",
    "Field",
    "GeneralizedReedSolomon",
    "InputError",
    "OutOfReachError",
    "OverBudgetError",
    "ProductReedMuller",
    "ReedSolomon",
    "Report",
    "Solution",
    "Term",
    "WrongValue",
    "__version__",
    "check",
    "show",
    "solve",
    "trace",
]
