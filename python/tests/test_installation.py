"""Each way to install the wheel finds its own command. .ci/python-package names the wheel."""

import os
import subprocess
import sys
import venv
from pathlib import Path

import pytest
from support import brute_number, python

import fengrao

ASK = "import fengrao; print(fengrao.number([3, 5, 7], 2), fengrao.program())"
ANSWER = brute_number([3, 5, 7], 2)


def decoy(folder):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "fengrao").write_text("#!/bin/sh\nexit 1\n")
    (folder / "fengrao").chmod(0o755)
    return str(folder)


def install(*options, executable=sys.executable, **environment):
    wheel = os.environ.get("FENGRAO_WHEEL") or pytest.skip("FENGRAO_WHEEL is not set")
    command = [sys.executable, "-m", "pip", "--python", executable, "install", "--no-index", *options, wheel]
    subprocess.run(command, check=True, timeout=100, env={**os.environ, **environment})


def test_an_environment_that_is_not_activated(tmp_path):
    result = python(ASK, env={"PATH": decoy(tmp_path)})
    assert result.stdout == f"{ANSWER} {Path(sys.prefix).resolve() / 'bin/fengrao'}\n"
    assert (Path(fengrao.__file__).parent / "py.typed").is_file()


def test_user(tmp_path):
    venv.create(tmp_path / "env", system_site_packages=True)
    executable, user = tmp_path / "env/bin/python", tmp_path.resolve() / "user"
    install("--user", "--ignore-installed", executable=executable, PYTHONUSERBASE=str(user))
    result = python(ASK, executable, env={"PYTHONUSERBASE": str(user), "PATH": decoy(tmp_path / "env/bin")})
    assert result.stdout == f"{ANSWER} {user / 'bin/fengrao'}\n"


def test_target_and_never_another_command(tmp_path):
    target = tmp_path.resolve() / "lib/a target"
    install("--target", target)
    # pip records the command as ../../bin/fengrao.
    environment = {"PYTHONPATH": str(target), "PATH": decoy(tmp_path / "bin")}
    assert python(ASK, env=environment).stdout == f"{ANSWER} {target / 'bin/fengrao'}\n"

    (target / "bin/fengrao").unlink()
    result = python(ASK, env=environment)
    assert result.stdout == "" and "is a different one" in result.stderr
    result = python(ASK, env={**environment, "FENGRAO_PROGRAM": fengrao.program()})
    assert result.stdout == f"{ANSWER} {fengrao.program()}\n"


def test_a_wrong_override_is_an_error(tmp_path, monkeypatch):
    monkeypatch.setenv("FENGRAO_PROGRAM", str(tmp_path / "missing"))
    with pytest.raises(fengrao.ServerError, match="FENGRAO_PROGRAM"):
        fengrao.number([3, 5, 7], 2)


def test_the_module_runs_the_command():
    def run(s):
        command = [sys.executable, "-m", "fengrao", "number", s, "-r", "2", "--format", "csv"]
        return subprocess.run(command, capture_output=True, text=True, timeout=60)

    assert run("3,5,7").stdout.splitlines()[1].startswith(f"2,{ANSWER},")
    assert run("4,6").returncode == 2
