package mgx.numerics.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import mgx.numerics.Cancellation;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Space;
import mgx.numerics.grid.Unknowns;
import mgx.numerics.operator.Assembler;
import mgx.numerics.operator.NonlinearOperator;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.SparseOperator;
import mgx.numerics.operator.Stencil;
import mgx.numerics.operator.StencilOperator;

/**
 * A boundary value problem with its discretisation, which can be written down on any grid or mesh.
 *
 * @param removeMean whether a constant is taken off f so that a singular problem has a solution
 */
public record Equation(
        Discretization discretization,
        Coefficients coefficients,
        Source rhs,
        BoundaryData boundary,
        boolean removeMean,
        long seed) {
    private static final String RHS = "problem.rhs";

    /** Whether constants solve the homogeneous problem. */
    public boolean isSingular() {
        return !boundary.anchored() && coefficients.reaction().formula().isZero() && coefficients.isLinear();
    }

    /** Whether nothing drives the problem: the load and the boundary data are zero, and so is any g at u = 0. */
    public boolean isHomogeneous() {
        Formula g = coefficients.nonlinearity();
        boolean unloaded = (rhs instanceof Source.Typed typed && typed.formula().isZero())
                || (rhs instanceof Source.Components field && field.isZero());
        return unloaded && boundary.isZero() && !g.usesPlace() && g.at(0, 0, 0) == 0;
    }

    public Equation by(Discretization other) {
        return new Equation(other, coefficients, rhs, boundary, removeMean, seed);
    }

    public Operator operator(Space space) {
        Operator a = linearPart(space);
        return coefficients.isLinear() ? a : new NonlinearOperator(a, coefficients.nonlinearity(), 1);
    }

    private Operator linearPart(Space space) {
        if (space instanceof EdgeGrid edges) {
            return Nedelec.operator(edges, coefficients);
        }
        if (space instanceof Grid grid && grid.isPlain() && coefficients.areConstant()) {
            return new StencilOperator(grid, stencil(grid));
        }
        Assembler assembler = new Assembler(space.size(), rowCapacity(space));
        if (discretization == Discretization.FD && space instanceof Grid grid) {
            Couplings matrix = assembler::add;
            for (int j = 0; j < grid.y().nodes(); j++) {
                Cancellation.check();
                for (int i = 0; i < grid.x().nodes(); i++) {
                    FiniteDifferences.couple(grid, coefficients, i, j, matrix);
                }
            }
        } else {
            FiniteElements.coupling(space, coefficients, assembler::add).overAll(space);
        }
        return new SparseOperator(space, assembler.matrix());
    }

    /** The row of the first inner vertex of a plain grid, assembled from the cells around it. */
    public Stencil stencil(Grid grid) {
        int row = Math.min(1, grid.ny());
        int centre = grid.node(1, row);
        Map<Integer, Double> entries = new HashMap<>();
        Couplings collect = (a, b, value) -> {
            if (a == centre) {
                entries.merge(b, value, Double::sum);
            }
        };
        for (int j = 0; j <= row; j++) {
            for (int i = 0; i <= 1; i++) {
                if (discretization == Discretization.FD) {
                    FiniteDifferences.couple(grid, coefficients, i, j, collect);
                } else {
                    FiniteElements.coupling(grid, coefficients, collect).overCell(grid, i, j);
                }
            }
        }
        return new Stencil((di, dj) -> entries.getOrDefault(grid.node(1 + di, row + dj), 0.0));
    }

    /** The right-hand side of the linear system. Random values are taken as they are, not integrated. */
    public double[] load(Space space) {
        if (space instanceof EdgeGrid edges && rhs instanceof Source.Components field) {
            return Nedelec.load(edges, field);
        }
        boolean integrated = rhs instanceof Source.Typed && space.hasGeometry();
        double[] load = rhs instanceof Source.Typed typed && integrated
                ? integral(space, typed.formula())
                : rhs.sample(space, RHS, seed);
        if (!boundary.flux().formula().isZero()) {
            Flux flux = new Flux(space, boundary.flux(), load);
            if (space instanceof Grid grid) {
                flux.overGrid(grid);
            } else if (space instanceof Mesh mesh) {
                flux.overMesh(mesh);
            }
        }
        if (removeMean) {
            balance(
                    space,
                    load,
                    integrated ? integral(space, Formula.ONE) : new Source.Typed(Formula.ONE).sample(space, RHS, seed));
        }
        return load;
    }

    private double[] integral(Space space, Formula formula) {
        if (formula.isZero()) {
            return space.vector();
        }
        Term f = new Term(RHS, formula, Term.Sign.ANY);
        return discretization == Discretization.FD && space instanceof Grid grid
                ? FiniteDifferences.load(grid, f)
                : FiniteElements.load(space, f);
    }

    /** Takes off the multiple of the load of f = 1 that makes the sum zero. */
    private static void balance(Space space, double[] load, double[] loadOfOne) {
        double before = Arithmetic.largest(load);
        // The second pass removes the rounding errors of the first.
        for (int pass = 0; pass < 2; pass++) {
            Arithmetic.add(load, -space.mean(load) / space.mean(loadOfOne), loadOfOne);
        }
        if (Arithmetic.largest(load) <= 1e-14 * before) {
            Arrays.fill(load, 0);
        }
    }

    /** Writes the Dirichlet values into the nodes that are not unknowns. */
    public void imposeBoundaryValues(Space space, double[] u) {
        Unknowns unknowns = space.unknowns();
        for (int run = 0; run <= unknowns.runs(); run++) {
            int end = run == unknowns.runs() ? u.length : unknowns.start(run);
            for (int node = run == 0 ? 0 : unknowns.end(run - 1); node < end; node++) {
                u[node] = boundary.values().at(space, node);
            }
        }
    }

    private IntUnaryOperator rowCapacity(Space space) {
        if (space instanceof Mesh mesh) {
            int[] neighbours = new int[mesh.size()];
            for (int edge = 0; edge < mesh.edges().count(); edge++) {
                neighbours[mesh.edges().from(edge)]++;
                neighbours[mesh.edges().to(edge)]++;
            }
            return node -> mesh.isUnknown(node) ? neighbours[node] + 1 : 0;
        }
        int points = space.dimension() == 1
                ? 3
                : switch (discretization) {
                    case FD -> 5;
                    case P1 -> 7;
                    case Q1 -> 9;
                };
        return node -> space.isUnknown(node) ? points : 0;
    }
}
