"""Finds the command that was installed with this module."""

import base64
import csv
import functools
import hashlib
import os
import shutil
import subprocess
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


def version() -> str:
    """The release that this module was installed as."""
    distribution = _distribution()
    return "unknown" if distribution is None else distribution.version


@functools.cache
def _installed() -> str:
    distribution = _distribution()
    found = {
        path.resolve(): digest
        for recorded, digest in ({} if distribution is None else _record(distribution)).items()
        if recorded.name in ("fengrao", "fengrao.exe")
        # `pip --target` moves the command into the target, and leaves the old path in the record.
        for path in (SITE / recorded.parent.name / recorded.name, recorded)
        if path.is_file()
    }
    for path, digest in found.items():
        # Packagers strip or sign the command, which changes its digest.
        if _has_digest(path, digest) or _is_this_release(path):
            return str(path)
    others = "".join(f", and {path} is a different one" for path in found)
    raise ServerError(
        f"the command that belongs to the module in {SITE} is missing{others}. "
        f"Install the package again, or name a command in {VARIABLE}"
    )


@functools.cache
def _distribution() -> metadata.Distribution | None:
    """The installation that this module belongs to. A bare source folder has none."""
    for beside in metadata.distributions(name="fengrao", path=[str(SITE)]):
        return beside
    # An editable installation is elsewhere, and points here.
    for elsewhere in metadata.distributions(name="fengrao"):
        pointers = (file for file in _record(elsewhere) if file.suffix == ".pth" and file.is_file())
        # The text is a path, and on Windows not in the default encoding of text.
        if any(Path(os.fsdecode(file.read_bytes()).strip()) == SITE for file in pointers):
            return elsewhere
    return None


def _record(distribution: metadata.Distribution) -> dict[Path, str]:
    # From Python 3.12 on, `distribution.files` leaves out a file that has moved.
    rows = csv.reader((distribution.read_text("RECORD") or "").splitlines())
    return {Path(str(distribution.locate_file(row[0]))): row[1] for row in rows if row and row[1]}


def _has_digest(path: Path, recorded: str) -> bool:
    algorithm, _, expected = recorded.partition("=")
    digest = hashlib.new(algorithm, path.read_bytes()).digest()
    return base64.urlsafe_b64encode(digest).decode().rstrip("=") == expected


def _is_this_release(path: Path) -> bool:
    # After `pip --target`, the recorded path may be in a folder where anyone can write.
    if path.stat().st_uid != os.stat(__file__).st_uid:
        return False
    try:
        said = subprocess.check_output(
            [path, "--version"], stdin=subprocess.DEVNULL, stderr=subprocess.DEVNULL, timeout=10
        )
    except (OSError, subprocess.SubprocessError):
        return False
    return said.split() == [b"fengrao", version().encode()]
