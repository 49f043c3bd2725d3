"""Holds `fengrao serve`, and speaks the protocol of docs/serve.md.

A call has a server to itself, and hands it back only once it has read its own reply. A call that ends in
any other way kills its server. So no reply can reach another call, and no thread waits for another.
"""

import atexit
import contextlib
import inspect
import itertools
import json
import os
import subprocess
import threading
import warnings
from typing import IO, Any, cast

from ._errors import FalseProof, FengRaoWarning, ServerError, Undecided
from ._program import VARIABLE, program

PROTOCOL = 1
MOST_IDLE = os.cpu_count() or 1
ERRORS = {"input": ValueError, "false proof": FalseProof, "stopped": Undecided}

Record = dict[str, Any]


class Server:
    """One child process."""

    def __init__(self) -> None:
        self.override = os.environ.get(VARIABLE)
        self.path = program()
        try:
            # With no buffer, a fork inherits no lock and no half-sent line. In its own session, the child
            # misses the terminal's Ctrl-C, so Python alone decides what that ends.
            self.process = subprocess.Popen(
                [self.path, "serve"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                bufsize=0,
                start_new_session=True,
            )
        except OSError as error:
            raise ServerError(f"cannot start {self.path}: {error}") from error
        self.requests = cast(IO[bytes], self.process.stdin)
        self.replies = cast(IO[bytes], self.process.stdout)

    def is_usable(self) -> bool:
        return self.process.poll() is None and self.override == os.environ.get(VARIABLE)

    def exchange(self, line: bytes, identifier: int) -> Record:
        # If the child is dead, the end of its output says so below.
        with contextlib.suppress(BrokenPipeError):
            while line:
                line = line[self.requests.write(line) :]
        received = bytearray()
        while not received.endswith(b"\n"):
            chunk = self.replies.read(1 << 16)
            if not chunk:
                self.kill()
                raise ServerError(f"{self.path} ended with status {self.process.returncode} and no answer")
            received += chunk
        with contextlib.suppress(ValueError):
            reply = json.loads(received)
            # A line that the server cannot read is refused with no id.
            if isinstance(reply, dict) and (
                reply.get("id") == identifier or (reply.get("id") is None and "error" in reply)
            ):
                return reply
        raise ServerError(f"{self.path} sent what is no reply to the request: {bytes(received[:200])!r}")

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()

    def close_pipes(self) -> None:
        self.requests.close()
        self.replies.close()


class Pool:
    """The servers of this process: one, unless calls overlap."""

    def __init__(self) -> None:
        # Never held during a request. A fork takes it too, so that it copies no half-started server.
        self.lock = threading.RLock()
        self.all: set[Server] = set()
        self.idle: list[Server] = []

    def take(self) -> Server:
        with self.lock:
            while self.idle:
                server = self.idle.pop()
                if server.is_usable():
                    return server
                self.discard(server)
            server = Server()
            self.all.add(server)
            return server

    def hand_back(self, server: Server) -> None:
        with self.lock:
            if len(self.idle) < MOST_IDLE:
                self.idle.append(server)
            else:
                self.discard(server)

    def discard(self, server: Server) -> None:
        with self.lock:
            server.kill()
            server.close_pipes()
            self.all.discard(server)

    def close(self) -> None:
        with self.lock:
            while self.idle:
                self.discard(self.idle.pop())
            # The call that is reading a pipe closes it.
            for busy in list(self.all):
                busy.kill()

    def forget(self) -> None:
        """After a fork, leaves the parent's servers to the parent."""
        for server in self.all:
            server.close_pipes()
            server.process.returncode = 0  # Nothing to signal or to wait for.
        self.lock, self.all, self.idle = threading.RLock(), set(), []


_pool = Pool()
_identifiers = itertools.count(1)
atexit.register(_pool.close)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=lambda: _pool.lock.acquire(),
        after_in_parent=lambda: _pool.lock.release(),
        after_in_child=_pool.forget,
    )


def close() -> None:
    """Ends every child process. Calls under way in other threads raise ServerError; later calls work."""
    _pool.close()


def ask(op: str, request: Record) -> Record:
    """The reply to one request. Its warnings are issued, and its error is raised."""
    identifier = next(_identifiers)
    given = {key: value for key, value in request.items() if value is not None}
    line = json.dumps({**given, "id": identifier, "op": op, "protocol": PROTOCOL}) + "\n"
    server = _pool.take()
    try:
        reply = server.exchange(line.encode(), identifier)
    except BaseException:
        _pool.discard(server)
        raise
    _pool.hand_back(server)

    reply.pop("id", None)
    for warning in reply.pop("warnings", []):
        warnings.warn(warning, FengRaoWarning, stacklevel=_level_of_caller())
    if "error" in reply:
        raise ERRORS.get(reply.get("kind", ""), ServerError)(reply["error"])
    return reply


def _level_of_caller() -> int:
    """The `stacklevel` of the nearest frame outside this package."""
    level, frame = 0, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    return level
