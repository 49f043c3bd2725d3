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
import signal
import subprocess
import sys
import threading
import warnings
from concurrent.futures import Future
from typing import IO, Any, cast

from ._errors import FalseProof, FengRaoWarning, ServerError, Undecided
from ._program import VARIABLE, program

PROTOCOL = 1
KILL = getattr(signal, "SIGKILL", signal.SIGTERM)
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
        return not self.has_ended() and self.override == os.environ.get(VARIABLE)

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
                raise ServerError(f"{self.path} was closed or died, with status {self.process.returncode}")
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
        if not self.has_ended():
            with contextlib.suppress(ProcessLookupError):
                os.kill(self.process.pid, KILL)
            self.has_ended(wait=True)

    def has_ended(self, wait: bool = False) -> bool:
        if sys.platform == "win32":
            return (self.process.wait() if wait else self.process.poll()) is not None
        # Ctrl-C inside Popen.poll can leave its lock held, and Popen.wait then hangs for ever.
        if self.process.returncode is None:
            try:
                pid, status = os.waitpid(self.process.pid, 0 if wait else os.WNOHANG)
                if pid != 0:
                    self.process.returncode = os.waitstatus_to_exitcode(status)
            except ChildProcessError:
                self.process.returncode = 0  # Someone else has waited for it.
        return self.process.returncode is not None

    def close_pipes(self) -> None:
        self.requests.close()
        self.replies.close()


class Pool:
    """The servers of this process: one, unless calls overlap."""

    def __init__(self) -> None:
        # Never held during a request. A fork takes it too, so that it copies no half-started server.
        self.lock = threading.RLock()
        # The call that has each server, or None. One assignment moves it, so Ctrl-C cannot lose it.
        self.users: dict[Server, int | None] = {}

    def held_by(self, call: int | None) -> list[Server]:
        return [server for server, user in self.users.items() if user == call]

    def take(self, call: int) -> Server:
        with self.lock:
            for server in self.held_by(None):
                self.users[server] = call
                if server.is_usable():
                    return server
                self.discard(call)
        return self.start(call)

    def start(self, call: int) -> Server:
        """Starts a server on another thread. There Ctrl-C cannot come between the fork and our note of it."""
        started: Future[Server] = Future()

        def work() -> None:
            with self.lock:
                if started.set_running_or_notify_cancel():
                    try:
                        server = Server()
                        self.users[server] = call
                        started.set_result(server)
                    except BaseException as error:
                        started.set_exception(error)

        try:
            try:
                threading.Thread(target=work, daemon=True).start()
            except RuntimeError:
                work()  # Python is ending, and starts no more threads.
            return started.result()
        finally:
            started.cancel()

    def hand_back(self, server: Server, call: int) -> None:
        with self.lock:
            if len(self.held_by(None)) < MOST_IDLE:
                self.users[server] = None
            else:
                self.discard(call)

    def discard(self, call: int | None) -> None:
        with self.lock:
            for server in self.held_by(call):
                server.kill()
                server.close_pipes()
                del self.users[server]

    def close(self) -> None:
        with self.lock:
            self.discard(None)
            # The call that is reading a pipe closes it.
            for busy in list(self.users):
                busy.kill()

    def forget(self) -> None:
        """After a fork, leaves the parent's servers to the parent."""
        for server in self.users:
            server.close_pipes()
            server.process.returncode = 0  # Nothing to signal or to wait for.
        self.lock, self.users = threading.RLock(), {}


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
    try:
        server = _pool.take(identifier)
        reply = server.exchange(line.encode(), identifier)
        _pool.hand_back(server, identifier)
    except BaseException:
        _pool.discard(identifier)
        raise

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
