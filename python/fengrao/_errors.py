"""What a call can raise or warn of. Bad input is a plain ValueError."""

import reprlib
from typing import Any


class Undecided(Exception):
    """Something asked is not proved: the time or the budget ran out, or the method does not apply.

    `lower` and `upper` are proved bounds, in the shape of the result: two integers, or two lists, which
    agree wherever a value is proved. A bound that is not known is None.
    """

    __module__ = "fengrao"

    def __init__(self, reason: str, lower: Any = None, upper: Any = None) -> None:
        super().__init__(reason, lower, upper)
        self.reason = reason
        self.lower = lower
        self.upper = upper

    def __str__(self) -> str:
        if self.lower is None and self.upper is None:
            return self.reason
        return f"{self.reason} (lower {reprlib.repr(self.lower)}, upper {reprlib.repr(self.upper)})"


class FalseProof(Exception):
    """A step of a certificate does not follow from its proof."""

    __module__ = "fengrao"


class ServerError(RuntimeError):
    """The command is missing, or it died or failed before it answered. The next call starts it again."""

    __module__ = "fengrao"


class FengRaoWarning(UserWarning):
    """The oracle doubts how it read the input, or left something out."""

    __module__ = "fengrao"
