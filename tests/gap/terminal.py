"""Types at `fengrao gap run` on a terminal. The argument is the command."""

import os
import pty
import select
import shlex
import signal
import sys
import time
from pathlib import Path

PATIENCE = 120
PROGRAM = sys.argv[1]
HARD = "FengRaoOracleNumber(NumericalSemigroup(101, 127, 149, 173, 211), 200)"

# The server, which first leaves its process id.
Path("server").write_text(f'#!/bin/sh\necho $$ >>pids\nexec {shlex.quote(PROGRAM)} "$@"\n')
Path("server").chmod(0o755)
Path("pids").touch()

gap, terminal = pty.fork()
if gap == 0:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    os.execve(PROGRAM, [PROGRAM, "gap", "run"], {**os.environ, "TERM": "dumb"})
screen = b""


def eventually(condition):
    global screen
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline, screen
        if select.select([terminal], [], [], 0.02)[0]:
            screen += os.read(terminal, 4096)


def expect(text):
    global screen
    eventually(lambda: text.encode() in screen)
    screen = screen.split(text.encode(), 1)[1]


def enter(line):
    os.write(terminal, f"{line}\n".encode())


def ask(r, value, prompt="gap>"):
    enter(f'Print("=", FengRaoOracleNumber("3,5", {r}), "=\\n");')
    expect(f"={value}=")
    expect(prompt)


def servers():
    return [int(pid) for pid in Path("pids").read_text().split()]


def is_gone(pid):
    try:
        os.kill(pid, 0)
    except ProcessLookupError:
        return True
    return False


def start(call):
    enter(f'Print("be", "gun\\n"); Print("=", {call}, "=\\n");')
    expect("begun")
    # Long enough for the request to be sent, and for GAP not to take two Ctrl-C as one.
    time.sleep(1.5)


def interrupt():
    os.write(terminal, b"\x03")
    expect("brk>")


try:
    expect("gap>")
    enter('FengRaoOracleProgram := "./server";;')
    ask(2, 3)

    # Ctrl-C ends the search.
    start(HARD)
    interrupt()
    enter("quit;")
    ask(3, 5)
    eventually(lambda: is_gone(servers()[0]))

    # A call in the break loop has its own answer, and so has the call that then goes on.
    start(HARD.replace("Number", "Bounds").replace("200)", "200, rec(timeout := 5)).lower > 199"))
    interrupt()
    ask(4, 6, "brk>")
    enter("return;")
    expect("=true=")
    ask(2, 3)

    # A server is killed while idle, and the next in mid-search.
    os.kill(servers()[-1], signal.SIGKILL)
    ask(3, 5)
    start(HARD)
    os.kill(servers()[-1], signal.SIGKILL)
    expect("brk>")
    enter("quit;")
    ask(4, 6)

    # The signal reaches only GAP, so the next call must end the search.
    start(HARD)
    os.kill(gap, signal.SIGINT)
    expect("brk>")
    enter("quit;")
    searching = servers()[-1]
    ask(2, 3)
    eventually(lambda: is_gone(searching))
finally:
    os.kill(gap, signal.SIGKILL)
