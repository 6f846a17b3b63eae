"""Times pyformlang in process: `peer.py KIND WORD RUNS < grammar.json` prints JSON."""

import json
import sys
import time

from pyformlang.cfg import CFG, Production, Terminal, Variable

kind, word, runs = sys.argv[1:]
grammar = json.load(sys.stdin)


def symbol(entry):
    # pyformlang tells symbols apart by their value alone.
    return Terminal("t " + entry["t"]) if "t" in entry else Variable(entry["v"])


def build():
    rules = {Production(Variable(rule["head"]), [symbol(entry) for entry in rule["body"]]) for rule in grammar["rules"]}
    return CFG(start_symbol=Variable(grammar["start"]), productions=rules)


times = []
for _ in range(int(runs)):
    # A fresh grammar each time, since it keeps its normal form.
    cfg = build()
    start = time.perf_counter()
    size = len(cfg.to_normal_form().productions) if kind == "cnf" else int(cfg.contains(["t " + letter for letter in word]))
    times.append((time.perf_counter() - start) * 1000)
print(json.dumps({"size": size, "times": times}))
