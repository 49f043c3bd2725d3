"""A subject for `fengrao compare` that is wrong: it guesses E(S, r) = (r - 1) * multiplicity."""

import json
import sys

for line in sys.stdin:
    question = json.loads(line)
    value = (question["r"] - 1) * min(question["generators"])
    print(json.dumps({"id": question["id"], "value": value}), flush=True)
