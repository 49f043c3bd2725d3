"""Finds the command that was installed with this module."""

import base64
import csv
import functools
import hashlib
import os
import shutil
from importlib import metadata
from pathlib import Path

from ._errors import ServerError

VARIABLE = "FENGRAO_PROGRAM"
SITE = Path(__file__).absolute().parent.parent


def program() -> str:
    """The path of the command: FENGRAO_PROGRAM if that is set, or else the one installed with this module."""
    named = os.environ.get(VARIABLE)
    if not named:
        return _installed()
    found = shutil.which(named)
    if found is None:
        raise ServerError(f"{VARIABLE} is {named!r}, which is not a program")
    return str(Path(found).absolute())


@functools.cache
def _installed() -> str:
    others = ""
    for recorded, digest in _installation().items():
        if recorded.name not in ("fengrao", "fengrao.exe"):
            continue
        # `pip --target` moves the command into the target, and leaves the old path in the record. Only
        # the hash tells our command from another one at that path.
        for path in (SITE / recorded.parent.name / recorded.name, recorded):
            if path.is_file():
                if _has_digest(path, digest):
                    return str(path.resolve())
                others += f", and {path.resolve()} is a different one"
    raise ServerError(
        f"the command that belongs to the module in {SITE} is missing{others}. "
        f"Install the package again, or name a command in {VARIABLE}"
    )


def _installation() -> dict[Path, str]:
    """The files that were installed with this module, and their digests."""
    for beside in metadata.distributions(name="fengrao", path=[str(SITE)]):
        return _record(beside)
    # An editable installation is elsewhere, and points here.
    for elsewhere in metadata.distributions(name="fengrao"):
        files = _record(elsewhere)
        if any(file.suffix == ".pth" and Path(file.read_text().strip()) == SITE for file in files):
            return files
    return {}


def _record(distribution: metadata.Distribution) -> dict[Path, str]:
    # From Python 3.12 on, `distribution.files` leaves out a file that has moved.
    rows = csv.reader((distribution.read_text("RECORD") or "").splitlines())
    return {Path(str(distribution.locate_file(row[0]))): row[1] for row in rows if row and row[1]}


def _has_digest(path: Path, recorded: str) -> bool:
    algorithm, _, expected = recorded.partition("=")
    digest = hashlib.new(algorithm, path.read_bytes()).digest()
    return base64.urlsafe_b64encode(digest).decode().rstrip("=") == expected
