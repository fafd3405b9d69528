"""Times sage_acsv for bench/sage-acsv.ts. Run by `sage`, it reads a job and writes JSON lines.

The first line names the versions, and each further line is the outcome of one case. The cases run in a fork of a warm
process, which is replaced when one runs out of time, because an alarm does not stop all of Sage's libraries.
"""
import json
import multiprocessing
import os
import signal
import sys
import time

from sage.all import CDF, SR
from sage.interfaces.quit import invalidate_all
from sage.version import version as sage_version

import sage_acsv  # Only after sage.all, which sets Sage up.

WARM_UP = [("1/(1-2*a-3*b)", 2), ("1/((1-a-3*b)*(1-3*a-b))", 1), ("1/((1-a-3*b-a*b)*(1-3*a-b))", 1)]
# The numerator may vanish at the point, and then the first orders are zero.
FURTHER_ORDERS = 3
# A case that takes less is run twice, and the better time counts.
REPEAT_SECONDS = 0.5


def expand(F, direction, orders):
    """The seconds taken, and the terms as (base, power of n, constant)."""
    start = time.perf_counter()
    answer = sage_acsv.diagonal_asymptotics_combinatorial(
        F, r=direction, expansion_precision=orders, output_format="tuple"
    )
    seconds = time.perf_counter() - start
    n = SR.var("n")
    terms = []
    for base, power, pi_factor, series in answer:
        for constant, shift in SR(series).expand().coefficients(n):
            terms.append((CDF(base), float(SR(power).degree(n) + shift), CDF(pi_factor) * CDF(constant)))
    return seconds, [term for term in terms if abs(term[2]) > 1e-30]


def solve(case):
    F = SR(case["F"])
    direction = {SR.var(name): r for name, r in zip(case["vars"], case["r"])}
    for orders in range(case["terms"], case["terms"] + FURTHER_ORDERS + 1):
        seconds, terms = expand(F, direction, orders)
        if terms:
            break
    if seconds < REPEAT_SECONDS:
        seconds = min(seconds, expand(F, direction, orders)[0])
    pair = lambda z: [float(z.real()), float(z.imag())]
    return {"seconds": seconds, "terms": [{"base": pair(b), "power": p, "constant": pair(c)} for b, p, c in terms]}


def serve(connection):
    os.setpgrp()
    invalidate_all()
    while True:
        case = connection.recv()
        try:
            connection.send(solve(case))
        except Exception as error:
            connection.send("refused" if type(error).__name__ == "ACSVException" else "failed")


def outcomes(cases, limit):
    """Solves and removes cases, until one ends the fork."""
    ours, theirs = multiprocessing.Pipe()
    fork = multiprocessing.get_context("fork").Process(target=serve, args=(theirs,))
    fork.start()
    theirs.close()
    try:
        while cases:
            ours.send(cases.pop(0))
            if not ours.poll(limit):
                yield "out of time"
                return
            yield ours.recv()
    except EOFError:
        yield "failed"
    finally:
        os.killpg(fork.pid, signal.SIGKILL)
        fork.join()


job = json.load(sys.stdin)
print(json.dumps(f"{sage_acsv.__version__} on Sage {sage_version}"), flush=True)
for formula, orders in WARM_UP if job["cases"] else []:
    expand(SR(formula), None, orders)
while job["cases"]:
    for outcome in outcomes(job["cases"], job["limit"]):
        print(json.dumps(outcome), flush=True)
