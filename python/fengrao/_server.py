"""Holds `fengrao serve`, and speaks the protocol of docs/reference/serve.md.

A call has a server to itself, and hands it back only once it has read its own reply. A call that ends in
any other way kills its server. So no reply can reach another call, and no thread waits for another.
"""

import _thread
import atexit
import contextlib
import errno
import functools
import inspect
import itertools
import json
import os
import queue
import signal
import subprocess
import sys
import threading
import warnings
from collections.abc import Callable
from typing import IO, Any, Concatenate, ParamSpec, TypeVar, cast

from ._errors import FalseProof, FengRaoWarning, ServerError, Undecided
from ._program import VARIABLE, program

PROTOCOL = 1
KILL = getattr(signal, "SIGKILL", signal.SIGTERM)
MOST_IDLE = os.cpu_count() or 1
ERRORS = {"input": ValueError, "false proof": FalseProof, "stopped": Undecided}

Record = dict[str, Any]
P = ParamSpec("P")
T = TypeVar("T")


def _on_another_thread(work: Callable[[], T]) -> T:
    """Waits for `work`, which Ctrl-C cannot reach. Ctrl-C ends only the wait."""
    # Thread and Future take locks in Python code, where Ctrl-C can leave them held.
    outcome: queue.SimpleQueue[tuple[T] | BaseException] = queue.SimpleQueue()

    def run() -> None:
        try:
            outcome.put((work(),))
        except BaseException as error:
            outcome.put(error)

    try:
        _thread.start_new_thread(run, ())
    except RuntimeError:
        return work()  # Python is ending, and starts no more threads.
    result = None
    while result is None:
        # On Windows Ctrl-C interrupts no wait, and is seen only between two.
        with contextlib.suppress(queue.Empty):
            result = outcome.get(timeout=0.1)
    if isinstance(result, BaseException):
        raise result
    return result[0]


def _locked(method: Callable[Concatenate["Pool", P], T]) -> Callable[Concatenate["Pool", P], T]:
    """In place of `with self.lock`, which on Python 3.14 keeps the lock if Ctrl-C comes as it is taken."""

    @functools.wraps(method)
    def locked(pool: "Pool", /, *arguments: P.args, **options: P.kwargs) -> T:
        lock = pool.lock
        taken: list[bool] = []
        try:
            # One built-in call takes the lock and notes it, so no signal's handler runs in between.
            taken.extend(map(lock.acquire, [True]))
            return method(pool, *arguments, **options)
        finally:
            if taken:
                lock.release()

    return locked


class Server:
    """One child process."""

    def __init__(self) -> None:
        self.override = os.environ.get(VARIABLE)
        self.path = program()
        self.in_transfer = threading.RLock()
        flags = 0
        if sys.platform == "win32":
            # Windows has no sessions. Under IDLE, which has no console, it would also open one.
            flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
        try:
            # With no buffer, a fork inherits no lock and no half-sent line. In its own session, the child
            # misses the terminal's Ctrl-C, so Python alone decides what that ends.
            self.process = subprocess.Popen(
                [self.path, "serve"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                bufsize=0,
                start_new_session=True,
                creationflags=flags,
            )
        except OSError as error:
            raise ServerError(f"cannot start {self.path}: {error}") from error
        self.requests = cast(IO[bytes], self.process.stdin)
        self.replies = cast(IO[bytes], self.process.stdout)

    def is_usable(self) -> bool:
        return not self.has_ended() and self.override == os.environ.get(VARIABLE)

    def exchange(self, line: bytes, identifier: int) -> Record:
        if sys.platform == "win32":
            # There Ctrl-C does not interrupt the reading of a pipe.
            def transfer() -> bytearray:
                with self.in_transfer:
                    return self.transfer(line)

            received = _on_another_thread(transfer)
        else:
            received = self.transfer(line)
        if not received.endswith(b"\n"):
            self.kill()
            raise ServerError(f"{self.path} was closed or died, with status {self.process.returncode}")
        with contextlib.suppress(ValueError):
            reply = json.loads(received)
            # A line that the server cannot read is refused with no id.
            if isinstance(reply, dict) and (
                reply.get("id") == identifier or (reply.get("id") is None and "error" in reply)
            ):
                return reply
        raise ServerError(f"{self.path} sent what is no reply to the request: {bytes(received[:200])!r}")

    def transfer(self, line: bytes) -> bytearray:
        """Sends a line and reads one, which is cut short if the child is dead."""
        try:
            while line:
                line = line[self.requests.write(line) :]
        except OSError as error:
            # Windows calls a broken pipe an invalid argument.
            if error.errno not in (errno.EPIPE, errno.EINVAL):
                raise
        received = bytearray()
        while not received.endswith(b"\n") and (chunk := self.replies.read(1 << 16)):
            received += chunk
        return received

    def kill(self) -> None:
        if not self.has_ended():
            # Windows denies access to a process that is already ending.
            gone = PermissionError if sys.platform == "win32" else ProcessLookupError
            with contextlib.suppress(gone):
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
        # A thread that Ctrl-C left behind must not read a descriptor that has gone to the next server.
        with self.in_transfer if sys.platform == "win32" else contextlib.nullcontext():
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

    @_locked
    def take_idle(self, call: int) -> Server | None:
        for server in self.held_by(None):
            self.users[server] = call
            if server.is_usable():
                return server
            self.discard(call)
        return None

    def start(self, call: int) -> Server:
        """Starts a server on another thread. There Ctrl-C cannot come between the fork and our note of it."""
        is_wanted = True

        @_locked
        def work(pool: Pool) -> Server:
            if not is_wanted:
                raise ServerError("the call has ended")
            server = Server()
            pool.users[server] = call
            return server

        try:
            return _on_another_thread(lambda: work(self))
        finally:
            is_wanted = False

    @_locked
    def hand_back(self, server: Server, call: int) -> None:
        if len(self.held_by(None)) < MOST_IDLE:
            self.users[server] = None
        else:
            self.discard(call)

    @_locked
    def discard(self, call: int | None) -> None:
        for server in self.held_by(call):
            server.kill()
            server.close_pipes()
            del self.users[server]

    @_locked
    def close(self) -> None:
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
        server = _pool.take_idle(identifier) or _pool.start(identifier)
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
