"""What a call can raise or warn of. Bad input is a plain ValueError."""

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
        if not isinstance(self.lower, list):
            return f"{self.reason} (lower {self.lower}, upper {self.upper})"
        pairs = enumerate(zip(self.lower, self.upper, strict=True))
        unproved = [(at, lower, upper) for at, (lower, upper) in pairs if lower is None or lower != upper]
        first = "; at index {}: lower {}, upper {}".format(*unproved[0]) if unproved else ""
        return f"{self.reason} ({len(unproved)} of {len(self.lower)} values are open{first})"


class FalseProof(Exception):
    """A step of a certificate does not follow from its proof."""

    __module__ = "fengrao"


class ServerError(RuntimeError):
    """The command is missing, or it died or failed before it answered. The next call starts it again."""

    __module__ = "fengrao"


class FengRaoWarning(UserWarning):
    """The oracle doubts how it read the input, or left something out."""

    __module__ = "fengrao"
