"""The questions that the oracle answers, one function each."""

import warnings
from collections.abc import Iterable
from typing import Any, SupportsFloat, SupportsIndex, overload

from . import _arguments as arguments
from ._arguments import File, Integers, Many
from ._errors import FengRaoWarning, Undecided
from ._server import Record, ask


@overload
def number(
    S: object,
    r: Many,
    *,
    method: str | None = None,
    timeout: SupportsFloat | None = None,
    budget: SupportsIndex | None = None,
) -> list[int]: ...
@overload
def number(
    S: object,
    r: SupportsIndex,
    *,
    method: str | None = None,
    timeout: SupportsFloat | None = None,
    budget: SupportsIndex | None = None,
) -> int: ...
def number(
    S: object,
    r: Integers,
    *,
    method: str | None = None,
    timeout: SupportsFloat | None = None,
    budget: SupportsIndex | None = None,
) -> Any:
    """The Feng-Rao number E(S, r), or a list of them if r is an iterable or a string such as "1..g".

    Raises Undecided, with proved bounds, if `timeout` seconds or `budget` steps a value are not enough.
    """
    return _proved(ask("number", _question(S, r, None, method, timeout, budget)), "value", "values")


@overload
def distance(
    S: object,
    r: Many,
    m: Integers,
    *,
    method: str | None = None,
    timeout: SupportsFloat | None = None,
    budget: SupportsIndex | None = None,
) -> list[int]: ...
@overload
def distance(
    S: object,
    r: Integers,
    m: Many,
    *,
    method: str | None = None,
    timeout: SupportsFloat | None = None,
    budget: SupportsIndex | None = None,
) -> list[int]: ...
@overload
def distance(
    S: object,
    r: SupportsIndex,
    m: SupportsIndex,
    *,
    method: str | None = None,
    timeout: SupportsFloat | None = None,
    budget: SupportsIndex | None = None,
) -> int: ...
def distance(
    S: object,
    r: Integers,
    m: Integers,
    *,
    method: str | None = None,
    timeout: SupportsFloat | None = None,
    budget: SupportsIndex | None = None,
) -> Any:
    """The r-th Feng-Rao distance of m, or a flat list with r outermost. The options are those of `number`."""
    question = _question(S, r, arguments.integers(m, "m"), method, timeout, budget)
    return _proved(ask("distance", question), "value", "values")


def witness(
    S: object,
    r: Integers,
    m: Integers | None = None,
    *,
    method: str | None = None,
    timeout: SupportsFloat | None = None,
    budget: SupportsIndex | None = None,
) -> list[Any]:
    """r elements from m up with the fewest divisors, or a list of such lists, ordered as by `distance`.

    Without m, it is max(2c - 1, 0).
    """
    question = {**_question(S, r, m, method, timeout, budget), "witness": True}
    found: list[Any] = _proved(ask("number" if m is None else "distance", question), "witness", "witnesses")
    return found


def table(
    S: object,
    r: Integers,
    m: Integers | None = None,
    *,
    witness: bool = False,
    show: str | Iterable[str] = (),
    method: str | None = None,
    timeout: SupportsFloat | None = None,
    budget: SupportsIndex | None = None,
) -> list[Record]:
    """A record for each number, or with m for each distance.

    It raises no Undecided: a `value` that is not proved is None, beside its `lower` and `upper` bounds.
    `show` adds keys: any of those of `info`, and "rho" for the r-th element of S.
    """
    columns = {"witness": arguments.flag(witness, "witness"), "show": _names(show, "show")}
    rows: list[Record] = ask("table", {**_question(S, r, m, method, timeout, budget), **columns})["rows"]
    return rows


def plot(
    S: object,
    r: Integers,
    m: Integers | None = None,
    *,
    method: str | None = None,
    timeout: SupportsFloat | None = None,
    budget: SupportsIndex | None = None,
) -> str:
    """The numbers, or with m the distances, as the text of an SVG file. An open value is drawn as a bar."""
    return str(ask("table", {**_question(S, r, m, method, timeout, budget), "plot": True})["plot"])


def bounds(
    S: object,
    r: Integers,
    m: Integers | None = None,
    *,
    timeout: SupportsFloat | None = None,
    budget: SupportsIndex | None = None,
    **options: object,
) -> list[Record]:
    """Lower bounds on the r-th weight of the one-point code of pole order m: a record for each m and r.

    The code is the dual one unless `code="evaluation"`. That and the other options go to the server as they
    are named: `field`, `length`, `relative`, `sharing=True`, `isometry_dual=True`, and the dimensions `k`
    in place of m.
    """
    rows: list[Record] = _ask_bounds(S, {"r": r, "m": m, "timeout": timeout, "budget": budget, **options})[
        "rows"
    ]
    return rows


def bounds_latex(S: object, r: Integers, m: Integers | None = None, **options: object) -> str:
    """The same bounds as a LaTeX table. With `wide=True` it has only the best of them."""
    return str(_ask_bounds(S, {"r": r, "m": m, **options}, "latex")["latex"])


def bounds_plot(S: object, r: Integers, m: Integers | None = None, **options: object) -> str:
    """The same bounds as the text of an SVG file."""
    return str(_ask_bounds(S, {"r": r, "m": m, **options}, "plot")["plot"])


def _ask_bounds(S: object, options: dict[str, Any], *wanted: str) -> Record:
    limits = _limits(options.pop("timeout", None), options.pop("budget", None))
    question = {**arguments.semigroup(S), **limits}
    for name, value in options.items():
        if name in ("id", "op", "protocol", "generators", "semigroup", "latex", "plot"):
            raise ValueError(f"{name} is not an option of bounds")
        if name not in ("r", "m", "k") and arguments.is_truth_value(value):
            question[name] = bool(value)
        elif value is not None:
            question[name] = arguments.integers(value, name)
    return ask("bounds", {**question, **dict.fromkeys(wanted, True)})


def improved(
    S: object,
    d: Integers | None = None,
    *,
    length: SupportsIndex | None = None,
    timeout: SupportsFloat | None = None,
) -> list[Record]:
    """For each designed distance d, the checks that the `ordinary` and the `improved` code need.

    By default d runs from 2 to 2c - 2g + 1, past which no code is improved.
    """
    question = {
        "d": None if d is None else arguments.integers(d, "d"),
        "timeout": arguments.seconds(timeout),
        "length": None if length is None else arguments.integer(length, "length"),
    }
    rows: list[Record] = ask("improved", {**arguments.semigroup(S), **question})["rows"]
    return rows


def certify(
    S: object,
    r: Integers,
    m: Integers | None = None,
    *,
    path: File | None = None,
    partial: bool = False,
    timeout: SupportsFloat | None = None,
    budget: SupportsIndex | None = None,
) -> str | None:
    """Proves the numbers, or with m the distances. Writes the certificate to `path`, or else returns it.

    r and m are each one range. Raises Undecided if a value is left unproved, unless `partial`. The file
    then holds what is proved, and the same call continues it.
    """
    question = {**arguments.semigroup(S), **_limits(timeout, budget), "r": arguments.one_range(r, "r")}
    if m is not None:
        question["m"] = arguments.one_range(m, "m")
    if path is not None:
        question["path"] = arguments.path(path)
    reply = ask("certify", question)
    if not reply["complete"]:
        cause = f"the certificate is not complete: {reply['reason']}"
        if not partial:
            raise Undecided(cause)
        warnings.warn(cause, FengRaoWarning, stacklevel=2)
    return reply.get("certificate")


def verify(
    path: File | None = None,
    *,
    certificate: str | None = None,
    partial: bool = False,
    timeout: SupportsFloat | None = None,
) -> Record:
    """Checks a certificate, from a file or as text. Returns its `generators`, `complete` and `rows`.

    Raises FalseProof if a step does not hold, and Undecided if a value is not proved, unless `partial`.
    """
    if isinstance(path, str) and path.startswith("fengrao certificate "):
        raise ValueError("give the text of a certificate as verify(certificate=...)")
    request = {"certificate": _text(certificate, "certificate"), "timeout": arguments.seconds(timeout)}
    if path is not None:
        request["path"] = arguments.path(path)
    reply = ask("verify", request)
    if not reply["complete"] and not partial:
        lower, upper = ([row.get(side) for row in reply["rows"]] for side in ("lower", "upper"))
        raise Undecided("the certificate does not prove every value that it asks", lower, upper)
    return reply


def info(S: object, *, show: str | Iterable[str] = (), timeout: SupportsFloat | None = None) -> Record:
    """The invariants of S, such as `generators`, `genus`, `gaps` and `symmetric`; or only those of `show`.

    A list of more than a million entries is None.
    """
    return ask("info", {**arguments.semigroup(S), **_limits(timeout), "show": _names(show, "show")})


def divisors(S: object, of: Integers, *, timeout: SupportsFloat | None = None) -> list[int]:
    """The divisors of an element, or all that several elements have between them."""
    found: list[int] = ask(
        "divisors", {**arguments.semigroup(S), **_limits(timeout), "of": arguments.integers(of, "of")}
    )["divisors"]
    return found


def semigroups(
    genus: Integers | None = None,
    *,
    frobenius: Integers | None = None,
    multiplicity: Integers | None = None,
    embedding_dimension: Integers | None = None,
    where: str | Iterable[str] = (),
    timeout: SupportsFloat | None = None,
) -> list[list[int]]:
    """The minimal generators of every semigroup with this genus or Frobenius number, or a range of them.

    `where` keeps those of some classes, such as "arf", or outside them, as with "not-symmetric".
    """
    ranges = {
        "genus": genus,
        "frobenius": frobenius,
        "multiplicity": multiplicity,
        "embedding_dimension": embedding_dimension,
    }
    request = {name: arguments.one_range(value, name) for name, value in ranges.items() if value is not None}
    found: list[list[int]] = ask(
        "semigroups", {**request, **_limits(timeout), "where": _names(where, "where")}
    )["semigroups"]
    return found


def _question(S: object, r: object, m: object, method: object, timeout: object, budget: object) -> Record:
    return {
        **arguments.semigroup(S),
        **_limits(timeout, budget),
        "r": arguments.integers(r, "r"),
        "m": None if m is None else arguments.integers(m, "m"),
        "method": _text(method, "method"),
    }


def _limits(timeout: object, budget: object = None) -> Record:
    steps = None if budget is None else arguments.integer(budget, "budget")
    return {"timeout": arguments.seconds(timeout), "budget": steps}


def _names(value: object, name: str) -> str | list[str | None]:
    if isinstance(value, str):
        return value
    return [
        _text(entry, f"each entry of {name}") for entry in arguments.entries(value, name, "a list of names")
    ]


def _text(value: object, name: str) -> str | None:
    if value is None or isinstance(value, str):
        return value
    raise ValueError(f"{name} must be a string, not {value!r}")


def _proved(reply: Record, one: str, many: str) -> Any:
    """The entry `one` or `many` of a reply, if every value in it is proved."""
    if reply.get("value") is not None:
        return reply[one]
    if "values" in reply and None not in reply["values"]:
        return reply[many]
    raise Undecided(reply["reason"], reply.get("lower"), reply.get("upper"))
