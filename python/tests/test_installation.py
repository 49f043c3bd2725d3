"""Each way to install the wheel finds its own command. .ci/python-package names the wheel."""

import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

import pytest
from support import CHECKOUT, brute_number, python

import fengrao

ASK = "import fengrao; print(fengrao.number([3, 5, 7], 2), fengrao.program())"
ANSWER = brute_number([3, 5, 7], 2)


def decoy(folder, script="exit 1"):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "fengrao").write_text(f"#!/bin/sh\n{script}\n")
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


@pytest.fixture
def target(tmp_path):
    """An installation that a test may change."""
    folder = tmp_path.resolve() / "lib/target"
    install("--target", folder)
    return folder


def test_a_stripped_command_is_still_its_own(target):
    command = target / "bin/fengrao"
    before = command.read_bytes()
    # Removing a section changes even a command that was built without symbols.
    subprocess.run(["strip", "--remove-section=.comment", command], check=True, timeout=60)
    assert command.read_bytes() != before
    result = python(ASK, env={"PYTHONPATH": str(target)})
    assert result.stdout == f"{ANSWER} {command}\n", result.stderr


def test_another_program_or_release_in_its_place_is_refused(target):
    def is_refused():
        result = python("import fengrao; print(fengrao.program())", env={"PYTHONPATH": str(target)})
        return result.stdout == "" and "is a different one" in result.stderr

    version = fengrao.__version__
    for script in (f"echo fengrao {version}1", f"echo other {version}", f"echo fengrao {version}; exit 1"):
        decoy(target / "bin", script)
        assert is_refused(), script
    (target / "bin/fengrao").write_bytes(b"\xff no program")
    assert is_refused()


def test_a_file_of_another_user_is_not_even_run(target, tmp_path):
    if os.getuid() != 0:
        pytest.skip("only root can give a file away")
    (target / "bin/fengrao").unlink()
    decoy(tmp_path / "bin", f"echo fengrao {fengrao.__version__}; : > {tmp_path}/ran")
    os.chown(tmp_path / "bin/fengrao", 1, 1)
    assert "is a different one" in python(ASK, env={"PYTHONPATH": str(target)}).stderr
    assert not (tmp_path / "ran").exists()


def test_the_version_is_that_of_the_command():
    said = subprocess.check_output([fengrao.program(), "--version"], text=True, timeout=60)
    assert said == f"fengrao {fengrao.__version__}\n"


def test_a_bare_source_folder_does_not_borrow_the_version_of_an_installation(tmp_path):
    shutil.copytree(CHECKOUT / "python/fengrao", tmp_path / "fengrao")
    environment = {"PYTHONPATH": str(tmp_path), "FENGRAO_PROGRAM": fengrao.program()}
    result = python(f"{ASK}; print(fengrao.__version__)", env=environment)
    assert result.stdout == f"{ANSWER} {fengrao.program()}\nunknown\n", result.stderr


def test_an_editable_installation_in_a_folder_whose_name_is_not_ascii(target, tmp_path):
    source = tmp_path / "Muñoz"
    source.mkdir()
    (target / "fengrao").rename(source / "fengrao")
    (target / "bin").rename(tmp_path / "bin")
    (target / "fengrao.pth").write_text(str(source), encoding="utf-8")
    [record] = target.glob("*.dist-info/RECORD")
    record.write_text(record.read_text() + "fengrao.pth,sha256=0,0\n")
    # On Windows, text is by default in a code page.
    script = f"""
        import functools, pathlib
        pathlib.Path.read_text = functools.partialmethod(pathlib.Path.read_text, encoding="cp1252")
        {ASK}; print(fengrao.__version__)
    """
    result = python(script, env={"PYTHONPATH": f"{source}{os.pathsep}{target}"})
    command = tmp_path.resolve() / "bin/fengrao"
    assert result.stdout == f"{ANSWER} {command}\n{fengrao.__version__}\n", result.stderr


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
