#!/usr/bin/env python3
"""A small subject for `fengrao compare`: brute force, in plain Python.

    fengrao compare --with "python3 examples/subject.py" --genus 0..4

It reads one JSON question a line, and writes one JSON reply a line.
"""

import json
import sys
from itertools import combinations
from math import comb


def gaps_of(generators):
    elements = {0}
    end = min(generators) * max(generators)
    for x in range(1, end):
        if any(x - n in elements for n in generators):
            elements.add(x)
    return set(range(end)) - elements


def distance(gaps, r, m):
    """The fewest divisors of r elements from m up, or None if there are too many subsets."""
    # An element x has at least x + 1 - 2g divisors, and the first r have at most m + r.
    candidates = [x for x in range(m, m + r + 2 * len(gaps)) if x not in gaps]
    if comb(len(candidates), r) > 200_000:
        return None
    divisors = [{y for y in range(x + 1) if y not in gaps and x - y not in gaps} for x in candidates]
    return min(len(set().union(*chosen)) for chosen in combinations(divisors, r))


def answer(question):
    generators, r = question["generators"], question["r"]
    if max(generators) > 100 or r > 100 or question.get("m", 0) > 1000:
        return None
    return by_distance(question, lambda gaps, m: distance(gaps, r, m))


def by_distance(question, distance):
    """Answers either kind of question, given distance(gaps, m)."""
    gaps = gaps_of(question["generators"])
    if question["op"] == "distance":
        return distance(gaps, question["m"])
    m = 2 * max(gaps) + 1 if gaps else 0
    value = distance(gaps, m)
    return None if value is None else value - (m + 1 - 2 * len(gaps))


def serve(answer):
    for line in sys.stdin:
        question = json.loads(line)
        value = answer(question)
        reply = {"unsupported": True} if value is None else {"value": value}
        print(json.dumps({"id": question["id"], **reply}), flush=True)


if __name__ == "__main__":
    serve(answer)
