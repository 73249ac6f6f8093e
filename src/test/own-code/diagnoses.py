"""Plants bugs in the V-cycle of cycle.py, and counts how often "mgx diagnose" names them.

Usage: python diagnoses.py [MGX]
"""

import collections
import json
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from cycle import Cycle, inner

MGX = sys.argv[1] if len(sys.argv) > 1 else str(Path(__file__).resolve().parents[3] / "mgx")
MISTAKES = """rhs_too_small rhs_too_large residual_sign stale_guess boundary_on_correction lost_post_smoothing
    correction_replaces stale_residual restricts_rhs last_point_skipped prolongation_gaps coarsest_unsolved""".split()
SETTINGS = [
    ("weight", 0.55), ("pre", 3), ("post", 0), ("cycle", "W"), ("levels", 3), ("coarsest_sweeps", 1),
    ("restriction", "injection"), ("smoother", "red-black"),
]
OUTSIDE = "wrong_diagonal first_point_skipped h_for_h2 shifted_restriction nearest_prolongation half_correction".split()
DRAWN_PAIRS = 24


def vectors(keys, dimension, seed):
    """The first guess, two iterates and f, with the cells of the experiment."""
    cells = [64, 32][dimension - 1]
    draw = np.random.default_rng(seed)
    u = np.ones((cells + 1,) * dimension)
    inner(u)[...] = draw.uniform(-1, 1, inner(u).shape)
    f = draw.uniform(-100, 100, u.shape)
    cycle = Cycle({"boundary": 1, "pre": 2, **keys})
    first = cycle.run(u, f, 1 / cells)
    return cells, [u, first, cycle.run(first, f, 1 / cells), f]


def diagnose(keys, dimension, seed, folder):
    cells, arrays = vectors(keys, dimension, seed)
    draw = random.Random(seed)
    arrays[3] = arrays[3] * draw.choice([1, -1]) * draw.choice([1, cells**-2])
    digits, bare, turned = draw.choice(["%.6g", "%.17g"]), draw.random() < 0.5, draw.random() < 0.5
    for k, array in enumerate(arrays):
        array = inner(array) if bare else array
        np.savetxt(folder / f"{k}.txt", array.T if turned else array, fmt=digits)
    problem = f'[problem]\ndimension = {dimension}\ncells = {cells}\nboundary = "1"\n[method]\npre = 2\n'
    (folder / "meant.toml").write_text(problem)
    options = "meant.toml --before 0.txt --after 1.txt --after 2.txt --rhs 3.txt --json".split()
    options = [str(folder / word) if "." in word else word for word in options]
    return json.loads(subprocess.run([MGX, "diagnose", *options], capture_output=True, check=True).stdout)


def judge(kind, keys, dimension, seed, answer):
    if kind == "outside the list":
        return "right" if answer["verdict"] == "unexplained" else "wrong"
    found = [{key.split(".")[1]: value for key, value in fit.items()} for fit in [answer["changes"], *answer["alternatives"]]]
    if answer["verdict"] != "unexplained" and keys == found[0]:
        return "right"
    if answer["verdict"] != "unexplained" and keys in found:
        return "among the alternatives"
    # One bug can hide another. A shorter answer is right if it gives the same numbers in this program.
    planted, named = (vectors(some, dimension, seed)[1][2] for some in (keys, found[0]))
    return "shorter, and the same" if answer["verdict"] != "unexplained" and np.allclose(planted, named, rtol=1e-5) else "wrong"


def main():
    draw = random.Random(1)
    changes = [(mistake, True) for mistake in MISTAKES] + SETTINGS
    counts = collections.Counter()
    seconds = []
    with tempfile.TemporaryDirectory() as folder:
        for dimension in (1, 2):
            cases = [("right", {})] * 4 + [("one change", dict([change])) for change in changes]
            cases += [("two changes", dict(draw.sample(changes, 2))) for _ in range(DRAWN_PAIRS)]
            cases += [("outside the list", {bug: True}) for bug in OUTSIDE]
            for seed, (kind, keys) in enumerate(cases):
                start = time.time()
                answer = diagnose(keys, dimension, seed, Path(folder))
                seconds.append(time.time() - start)
                result = judge(kind, keys, dimension, seed, answer)
                counts[kind, result] += 1
                if result != "right":
                    print(f"{dimension}D {keys}: {result}: {answer['verdict']} {answer['changes']}", flush=True)
    for (kind, result), count in counts.items():
        print(f"{kind}: {count} {result}")
    print(f"seconds for an answer: median {np.median(seconds):.1f}, most {max(seconds):.1f}")


if __name__ == "__main__":
    main()
