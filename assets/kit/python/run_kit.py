"""Calls your functions on the arrays in "inputs", and saves what they return in "results"."""

import traceback
from pathlib import Path

import numpy as np

HERE = Path(__file__).resolve().parent
RESULTS = HERE / "results"
NAMES = ["sweep", "residual", "restrict", "prolong", "vcycle", "fmg"]


def load(name):
    return np.loadtxt(HERE / "inputs" / f"{name}.txt")


def save(name, result):
    if result is None:
        raise ValueError("the function returned nothing. End it with a return statement.")
    np.savetxt(RESULTS / f"{name}.txt", result, fmt="%.17g")
    return result


def call(name):
    import multigrid

    # The inputs are read anew each time, so a function may change its arguments.
    u, f = load("u"), load("f")
    h = 1 / (len(u) - 1)
    arguments = {"restrict": [f], "prolong": [load("coarse")], "fmg": [f, h]}.get(name, [u, f, h])
    result = save(name, getattr(multigrid, name)(*arguments))
    if name == "vcycle":
        save("vcycle2", multigrid.vcycle(result, load("f"), h))


def main():
    RESULTS.mkdir(exist_ok=True)
    for name in NAMES + ["vcycle2"]:
        for ending in ["txt", "error"]:
            (RESULTS / f"{name}.{ending}").unlink(missing_ok=True)
    for name in NAMES:
        try:
            call(name)
            print(f"{name}: saved")
        except NotImplementedError:
            print(f"{name}: not written yet")
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            own = [frame for frame in frames if frame.filename.endswith("multigrid.py")]
            place = f"line {own[-1].lineno}, in {own[-1].name}: " if own else ""
            message = f"{place}{type(error).__name__}: {error}"
            if isinstance(error, RecursionError):
                message = "The recursion does not end. Return when the grid has 2 cells."
            (RESULTS / f"{name}.error").write_text(message, encoding="utf-8")
            print(f"{name}: {message}")


if __name__ == "__main__":
    main()
