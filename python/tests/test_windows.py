"""The module's code for Windows, run here with the errors and the behaviour of Windows put in."""

import errno
import os
import signal
import subprocess
import threading
import time
from types import SimpleNamespace

import pytest
from support import HARD, brute_number, python

import fengrao
from fengrao import _server

S = [3, 5, 7]
ANSWER = brute_number(S, 2)
NEW_PROCESS_GROUP, NO_WINDOW = 0x200, 0x8000000


@pytest.fixture
def started(monkeypatch):
    """The processes that the module starts while it takes this system for Windows."""
    processes = []

    class Popen(subprocess.Popen):
        def __init__(self, *arguments, creationflags=0, **options):
            super().__init__(*arguments, **options)
            self.flags = creationflags
            processes.append(self)

    fengrao.close()
    fengrao.program()
    monkeypatch.setattr(_server, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(subprocess, "Popen", Popen)
    monkeypatch.setattr(subprocess, "CREATE_NEW_PROCESS_GROUP", NEW_PROCESS_GROUP, raising=False)
    monkeypatch.setattr(subprocess, "CREATE_NO_WINDOW", NO_WINDOW, raising=False)
    yield processes
    fengrao.close()


def before_the_next_write(action):
    fengrao.number(S, 2)
    [server] = _server._pool.users
    pipe = server.requests

    def write(line):
        action()
        return pipe.write(line)

    server.requests = SimpleNamespace(write=write, close=pipe.close)


def test_a_write_to_a_dead_server(started):
    def die():
        started[0].kill()
        raise OSError(errno.EINVAL, "Invalid argument")

    before_the_next_write(die)
    with pytest.raises(fengrao.ServerError, match="was closed or died"):
        fengrao.number(S, 2)
    assert fengrao.number(S, 2) == ANSWER


def test_another_error_in_a_write_is_not_hidden(started):
    def fail():
        raise TimeoutError

    before_the_next_write(fail)
    with pytest.raises(TimeoutError):
        fengrao.number(S, 2)


def test_killing_a_server_that_is_already_ending(started, monkeypatch):
    def denied(pid, number, kill=os.kill):
        kill(pid, number)
        raise PermissionError(errno.EACCES, "Access is denied")

    # Its output has ended, and it has no status yet.
    fengrao.number(S, 2)
    [server] = _server._pool.users
    server.replies = SimpleNamespace(read=lambda size: b"", close=server.replies.close)
    monkeypatch.setattr(os, "kill", denied)
    with pytest.raises(fengrao.ServerError, match="was closed or died"):
        fengrao.number(S, 2)
    assert fengrao.number(S, 2) == ANSWER
    fengrao.close()
    assert [process.returncode for process in started] == [-signal.SIGKILL] * 2


def test_the_server_misses_ctrl_c_and_opens_no_window(started):
    assert fengrao.number(S, 2) == ANSWER
    assert [process.flags for process in started] == [NEW_PROCESS_GROUP | NO_WINDOW]


def test_ctrl_c_ends_a_search_though_it_interrupts_no_read(started):
    # On Windows the signal comes on another thread, and wakes no system call of the main one.
    ctrl_c = threading.Timer(0.5, signal.raise_signal, [signal.SIGINT])
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    begun = time.monotonic()
    try:
        with pytest.raises(KeyboardInterrupt):
            ctrl_c.start()
            fengrao.number(*HARD, timeout=10)
        assert time.monotonic() - begun < 10 and started[0].returncode is not None
    finally:
        signal.signal(signal.SIGINT, handler)
    assert fengrao.number(S, 2) == ANSWER


def test_python_m_leaves_ctrl_c_to_the_command(tmp_path):
    command = tmp_path / "command"
    command.write_text("#!/bin/sh\nkill -INT $PPID\nsleep 0.5\nexit 3\n")
    command.chmod(0o755)
    script = """
        import signal, sys, types, fengrao.__main__ as module
        signal.signal(signal.SIGINT, signal.default_int_handler)
        module.sys = types.SimpleNamespace(platform="win32", argv=[])
        sys.exit(module.main())
    """
    result = python(script, env={**os.environ, "FENGRAO_PROGRAM": str(command)})
    assert (result.returncode, result.stderr) == (3, "")
