"""Signals, threads, forks and exits, with real processes."""

import contextlib
import multiprocessing
import os
import random
import signal
import subprocess
import sys
import textwrap
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import psutil
import pytest
from support import HARD, brute_number, python

import fengrao

S = [4, 6, 9]
VALUES = {r: brute_number(S, r) for r in range(1, 5)}
pytestmark = pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")


@pytest.fixture(autouse=True)
def no_server_before_or_after():
    fengrao.close()
    yield
    fengrao.close()
    assert servers() == []


def servers(pid=None):
    found = []
    for child in psutil.Process(pid).children():
        with contextlib.suppress(psutil.NoSuchProcess):
            if child.name() == "fengrao":
                found.append(child)
    return found


def until(condition):
    deadline = time.monotonic() + 30
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return result


def searching(pid=None):
    """The server that is in a long search, once there is one."""
    return until(lambda: [server for server in servers(pid) if server.cpu_times().user > 0.2])[0]


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def ask_many(seed):
    rs = random.Random(seed).choices(list(VALUES), k=100)
    return all(fengrao.number(S, r) == VALUES[r] for r in rs)


@contextlib.contextmanager
def interpreter(script):
    """Python in a process group of its own, as under a shell."""
    start = "import fengrao, signal, sys; signal.signal(signal.SIGINT, signal.default_int_handler)\n"
    command = [sys.executable, "-u", "-c", start + textwrap.dedent(script)]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, text=True, start_new_session=True, **pipes) as process:
        try:
            yield process
        finally:
            process.kill()


@contextlib.contextmanager
def long_search_in_a_thread():
    with ThreadPoolExecutor() as threads:
        try:
            yield threads.submit(fengrao.number, *HARD), searching()
        finally:
            fengrao.close()


def test_one_server_answers_every_call_even_after_an_error_or_the_end_of_its_thread():
    with ThreadPoolExecutor() as threads:
        assert threads.submit(ask_many, 0).result()
    [server] = servers()
    with pytest.raises(ValueError):
        fengrao.number([4, 6], 2)
    assert ask_many(1) and servers() == [server]


def test_ctrl_c_ends_the_search_and_the_next_call_has_its_own_answer():
    script = f"""
        try:
            fengrao.number(*{HARD})
        except KeyboardInterrupt:
            print(fengrao.number({S}, 3))
            input()
    """
    with interpreter(script) as process:
        server = searching(process.pid)
        os.killpg(process.pid, signal.SIGINT)
        assert process.stdout.readline() == f"{VALUES[3]}\n"
        assert not server.is_running()


def test_an_exception_at_any_moment_leaves_no_stale_answer_and_no_stray_server():
    script = f"""
        import random, signal, fengrao
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        values, interrupted = {VALUES}, 0
        # Not written in the try: Python 3.14 compiles this loop's jump back as if it were outside one.
        def calls():
            for r in random.choices([1, 2, 3], k=20):
                assert fengrao.number({S}, r) == values[r]
        while interrupted < 1000:
            assert fengrao.number({S}, 4) == values[4]
            try:
                signal.setitimer(signal.ITIMER_REAL, random.uniform(1e-5, 1e-3))
                calls()
                signal.setitimer(signal.ITIMER_REAL, 0)
            except KeyboardInterrupt:
                interrupted += 1
        import psutil
        fengrao.number({S}, 1)
        print(len(psutil.Process().children()))
    """
    result = python(script)
    assert (result.returncode, result.stdout) == (0, "1\n"), result.stderr


def test_threads_get_their_own_answers_while_one_searches():
    with long_search_in_a_thread() as (search, _), ThreadPoolExecutor(8) as threads:
        assert all(threads.map(ask_many, range(16)))
        assert not search.done()
    assert isinstance(search.exception(), fengrao.ServerError)


def test_the_death_of_an_idle_server_is_not_noticed():
    assert ask_many(0)
    [server] = servers()
    server.kill()
    os.waitid(os.P_PID, server.pid, os.WEXITED | os.WNOWAIT)
    assert ask_many(1)


@pytest.mark.parametrize("cause", [signal.SIGKILL, signal.SIGTERM])
def test_the_death_of_a_busy_server_is_an_error_once(cause):
    with long_search_in_a_thread() as (search, server):
        server.send_signal(cause)
        with pytest.raises(fengrao.ServerError, match="was closed or died"):
            search.result(30)
        assert ask_many(0)


@pytest.mark.parametrize("reply", ['{"id":0,"value":7}', '{"value":7}', "7", "hello"])
def test_a_reply_to_something_else_is_no_answer(reply, tmp_path, monkeypatch):
    assert ask_many(0)
    impostor = tmp_path / "impostor"
    impostor.write_text(f"#!/bin/sh\nwhile read -r line; do echo '{reply}'; done\n")
    impostor.chmod(0o755)
    monkeypatch.setenv("FENGRAO_PROGRAM", str(impostor))
    with pytest.raises(fengrao.ServerError, match="no reply"):
        fengrao.number(S, 2)


@pytest.mark.parametrize("start", ["fork", "spawn", "forkserver"])
def test_workers_share_no_server_with_their_parent(start):
    with long_search_in_a_thread() as (search, _):
        assert ask_many(0)
        held = set(servers())
        with ProcessPoolExecutor(2, multiprocessing.get_context(start)) as workers:
            answers = workers.map(ask_many, range(6))
            assert ask_many(1) and all(answers)
            undecided = workers.submit(fengrao.number, *HARD, timeout=0.1).exception()
            theirs = set(psutil.Process().children(recursive=True)) - held
            theirs = [process for process in theirs if process.name() == "fengrao"]
        assert undecided.lower < undecided.upper
        assert theirs and until(lambda: all(map(has_ended, theirs)))
        assert set(servers()) == held and not search.done()


def test_a_fork_that_exits_leaves_the_server_of_its_parent():
    script = f"""
        import os, sys, warnings, psutil, fengrao
        warnings.simplefilter("error")
        fengrao.number({S}, 1)
        before = psutil.Process().children()
        if os.fork() == 0:
            print(fengrao.number({S}, 2))
            sys.exit()
        os.wait()
        print(fengrao.number({S}, 3), psutil.Process().children() == before)
    """
    result = python(script)
    assert (result.stdout, result.stderr) == (f"{VALUES[2]}\n{VALUES[3]} True\n", "")


@pytest.mark.parametrize("end", ["sys.exit()", "os._exit(0)", "os.kill(os.getpid(), signal.SIGKILL)"])
def test_no_server_outlives_the_interpreter(end):
    script = f"""
        import os, threading
        threading.Thread(target=fengrao.number, args={HARD}, daemon=True).start()
        input()
        print(fengrao.number({S}, 2))
        input()
        {end}
    """
    with interpreter(script) as process:
        searching(process.pid)
        print(file=process.stdin, flush=True)
        assert process.stdout.readline() == f"{VALUES[2]}\n"
        busy_and_idle = servers(process.pid)
        assert len(busy_and_idle) == 2
        process.communicate("\n", timeout=30)
        assert until(lambda: all(map(has_ended, busy_and_idle)))


def test_an_interrupt_while_the_server_starts_leaves_no_child():
    done = python("""
        import os, signal, subprocess, time, psutil, fengrao
        started = subprocess.Popen.__init__
        def interrupted(*arguments, **options):
            started(*arguments, **options)
            os.kill(os.getpid(), signal.SIGINT)
            time.sleep(0.2)
        subprocess.Popen.__init__ = interrupted
        signal.signal(signal.SIGINT, signal.default_int_handler)
        try:
            fengrao.number([3, 5], 2)
        except KeyboardInterrupt:
            print(psutil.Process().children())
    """)
    assert done.stdout == "[]\n", done.stderr


def test_a_time_limit_covers_a_corpus_and_the_building_of_a_semigroup():
    assert fengrao.semigroups(60, where=["arf", "symmetric"]) == [[2, 121]]
    with pytest.raises(fengrao.Undecided, match="listing the semigroups"):
        fengrao.semigroups(60, embedding_dimension=2, timeout=0.1)
    with pytest.raises(fengrao.Undecided, match="building the semigroup"):
        fengrao.number([9_999_991 + 1009 * i * i for i in range(99)], 2, timeout=0)


@pytest.mark.parametrize("before", ["fengrao.close()", "pass"], ids=["starting", "running"])
def test_an_interrupt_at_each_call_in_turn_leaves_no_lock_held(before):
    # Python runs a signal's handler as a function starts, and as a built-in one returns.
    result = python(f"""
        import faulthandler, itertools, sys, psutil, fengrao
        from concurrent.futures import ThreadPoolExecutor
        def interrupt(frame, event, argument):
            if event in ("call", "c_return") and next(events) == moment:
                raise KeyboardInterrupt
        other = ThreadPoolExecutor(1)
        for moment in itertools.count():
            faulthandler.dump_traceback_later(10, exit=True)
            assert other.submit(fengrao.number, {S}, 4).result() == {VALUES[4]}
            assert len(psutil.Process().children()) == 1
            {before}
            events = itertools.count()
            try:
                sys.setprofile(interrupt)
                fengrao.number({S}, 2)
                sys.setprofile(None)
            except KeyboardInterrupt:
                continue
            if next(events) <= moment:
                break
        print(moment)
    """)
    assert result.returncode == 0 and int(result.stdout) > 50, result.stderr
