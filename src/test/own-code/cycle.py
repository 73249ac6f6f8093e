"""A V-cycle in NumPy that shares nothing with the engine, and into which bugs can be planted.

The arrays hold the boundary, and have one or two axes.
"""

import numpy as np


def inner(a):
    return a[(slice(1, -1),) * a.ndim]


def neighbours(u):
    if u.ndim == 1:
        return u[:-2] + u[2:]
    return u[1:-1, :-2] + u[1:-1, 2:] + u[:-2, 1:-1] + u[2:, 1:-1]


class Cycle:
    """`keys` are those of an experiment, without their table. A bug is a key that is true."""

    def __init__(self, keys):
        self.keys = keys
        self.old = {}

    def get(self, key, default=False):
        return self.keys.get(key, default)

    def sweep(self, u, f, h, backwards=False):
        u = u.copy()
        smoother = self.get("smoother", "jacobi")
        weight = self.get("weight", 1 if smoother != "jacobi" else [2 / 3, 0.8][u.ndim - 1])
        diagonal = 2 * u.ndim + self.get("wrong_diagonal")
        points = [tuple(k + 1 for k in p) for p in np.ndindex(inner(u).shape)]
        if self.get("last_point_skipped"):
            points = [p for p in points if len(u) - 2 not in p]
        if self.get("first_point_skipped"):
            points = [p for p in points if 1 not in p]
        if smoother == "red-black":
            points.sort(key=lambda p: sum(p) % 2)
        source = u.copy() if smoother == "jacobi" else u
        spacing = h if self.get("h_for_h2") else h * h
        for p in reversed(points) if backwards else points:
            around = sum(source[p[:k] + (p[k] + s,) + p[k + 1 :]] for k in range(u.ndim) for s in (-1, 1))
            u[p] = (1 - weight) * source[p] + weight * (around + spacing * f[p]) / diagonal
        return u

    def residual(self, u, f, h):
        r = np.zeros_like(u)
        inner(r)[...] = inner(f) - (2 * u.ndim * inner(u) - neighbours(u)) / h**2
        return r

    def restrict(self, r):
        kind = self.get("restriction", "full-weighting")
        if self.get("shifted_restriction"):
            r = np.roll(r, 1, axis=0)
        if kind == "full-weighting":
            for _ in range(r.ndim):
                r = r.copy()
                r[1:-1] = (r[:-2] + 2 * r[1:-1] + r[2:]) / 4
                r = r.T
        coarse = np.zeros([(n + 1) // 2 for n in r.shape])
        inner(coarse)[...] = inner(r[(slice(None, None, 2),) * r.ndim]) / (2 if kind == "half-injection" else 1)
        return coarse

    def prolong(self, c):
        for _ in range(c.ndim):
            fine = np.zeros((2 * len(c) - 1,) + c.shape[1:])
            fine[::2] = c
            fine[1::2] = c[:-1] if self.get("nearest_prolongation") else (c[:-1] + c[1:]) / 2
            c = fine.T
        if self.get("prolongation_gaps"):
            c[(slice(1, None, 2),) * c.ndim] = 0
        return c

    def coarsest(self, u, f, h):
        if self.get("coarsest_unsolved"):
            return u
        if self.get("coarsest_sweeps"):
            for _ in range(self.get("coarsest_sweeps")):
                u = self.sweep(u, f, h)
            return u
        n = len(u) - 2
        a = 2 * np.eye(n) - np.eye(n, k=1) - np.eye(n, k=-1)
        if u.ndim == 2:
            a = np.kron(a, np.eye(n)) + np.kron(np.eye(n), a)
        u = u.copy()
        inner(u)[...] += np.linalg.solve(a / h**2, inner(self.residual(u, f, h)).ravel()).reshape(inner(u).shape)
        return u

    def run(self, u, f, h, depth=0):
        if len(u) == 3 or depth + 1 == self.get("levels"):
            return self.coarsest(u, f, h)
        early = self.residual(u, f, h)
        for _ in range(self.get("pre", 1)):
            u = self.sweep(u, f, h)
        r = early if self.get("stale_residual") else self.residual(u, f, h)
        r = -r if self.get("residual_sign") else r
        fc = self.restrict(f if self.get("restricts_rhs") else r)
        fc *= (0.25 if self.get("rhs_too_small") else 1) * (4 if self.get("rhs_too_large") else 1)
        uc = self.old.get(depth, 0 * fc).copy() if self.get("stale_guess") else 0 * fc
        if self.get("boundary_on_correction"):
            kept = inner(uc).copy()
            uc[...] = self.get("boundary", 0)
            inner(uc)[...] = kept
        for _ in range(2 if self.get("cycle") == "W" and len(fc) > 3 and depth + 2 != self.get("levels") else 1):
            uc = self.run(uc, fc, h if self.get("same_h") else 2 * h, depth + 1)
        self.old[depth] = uc
        c = self.prolong(uc) * (0.5 if self.get("half_correction") else 1)
        u = u.copy()
        inner(u)[...] = inner(c) + (0 if self.get("correction_replaces") else inner(u))
        if not (self.get("lost_post_smoothing") and depth > 0):
            for _ in range(self.get("post", 1)):
                u = self.sweep(u, f, h, self.get("symmetric"))
        return u
