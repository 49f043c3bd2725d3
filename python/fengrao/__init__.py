"""Generalized Feng-Rao distances and numbers of numerical semigroups.

>>> import fengrao
>>> fengrao.number([3, 5, 7], 2)
3
>>> fengrao.distance([14, 15, 20, 24], range(1, 4), 62)
[8, 12, 14]

A semigroup is its generators, a string in any notation of the command, or a semigroup of GAP or of
numsgps-sage. Every value comes from the command `fengrao serve`, which is started on the first call.
"""

from ._errors import FalseProof, FengRaoWarning, ServerError, Undecided
from ._oracle import (
    bounds,
    bounds_latex,
    bounds_plot,
    certify,
    distance,
    divisors,
    improved,
    info,
    number,
    plot,
    semigroups,
    table,
    verify,
    witness,
)
from ._program import program
from ._program import version as _version
from ._server import close
from ._testing import assert_distances, assert_numbers

__version__ = _version()

__all__ = [
    "FalseProof",
    "FengRaoWarning",
    "ServerError",
    "Undecided",
    "assert_distances",
    "assert_numbers",
    "bounds",
    "bounds_latex",
    "bounds_plot",
    "certify",
    "close",
    "distance",
    "divisors",
    "improved",
    "info",
    "number",
    "plot",
    "program",
    "semigroups",
    "table",
    "verify",
    "witness",
]
