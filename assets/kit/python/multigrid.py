"""Multigrid for {{equation}}.

On a grid of n cells, every array has {{shape}}.
The first and the last lie on the boundary. At the inner vertices, {{inner}}.
"""

import numpy as np

WEIGHT = {{weight}}


def sweep(u, f, h):
    """Return u after one sweep, with w = WEIGHT. At each inner vertex the new value is

        {{sweep}}

    {{order}}
    The boundary values stay as they are.
    """
    raise NotImplementedError


def residual(u, f, h):
    """Return r = f - A u. It is zero on the boundary, and at each inner vertex

    {{residual}}
    """
    raise NotImplementedError


def restrict(r):
    """Return fc, the restriction of r to the grid with half as many cells. It is zero on the boundary.

    Along each axis, the coarse vertex k lies on the fine vertex {{coincide}}.
    {{restriction}}
    """
    raise NotImplementedError


def prolong(uc):
    """Return c, the interpolation of uc to the grid with twice as many cells.

    Along each axis, the coarse vertex k lies on the fine vertex {{coincide}}, which copies its value.
    A fine vertex between two coarse ones gets their mean.
    {{centre}}
    """
    raise NotImplementedError


def vcycle(u, f, h):
    """Return u after one V-cycle.

    A grid of 2 cells has one inner vertex. Solve its equation, and return:
        {{coarsest}}

    On a larger grid:
    1. Take {{pre}}.
    2. Compute the residual, and restrict it.
    3. Run vcycle on the coarse grid, from the guess zero, with the spacing 2*h.
    4. Prolong its result, and add that to u.
    5. Take {{post}}.
    """
    raise NotImplementedError


def fmg(f, h):
    """Return the result of one pass of full multigrid, with u = 0 on the boundary.

    On a grid of 2 cells, run vcycle from the guess zero.

    On a larger grid:
    1. Restrict f, and run fmg on the coarse grid, with the spacing 2*h.
    2. Prolong its result. That is the first guess.
    3. Run one vcycle.
    """
    raise NotImplementedError
