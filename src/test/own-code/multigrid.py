"""A solution of the Python kit for Jacobi V(1,1)."""

from cycle import Cycle

RIGHT = Cycle({})
sweep, residual, restrict, prolong, vcycle = RIGHT.sweep, RIGHT.residual, RIGHT.restrict, RIGHT.prolong, RIGHT.run


def fmg(f, h):
    guess = 0 * f if len(f) == 3 else prolong(fmg(restrict(f), 2 * h))
    return vcycle(guess, f, h)
