package mgx.experiment;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Grid;
import mgx.numerics.problem.Source;
import mgx.numerics.problem.Term;

/** The keys of Maxwell's equation, whose unknowns lie on edges. */
public final class EdgeKeys {
    public static final Parameter<EquationKind> EQUATION = Parameter.choice(
            "problem.equation",
            "Equation",
            EquationKind.values(),
            "A scalar u, or the field u in Maxwell's equation curl(c curl u) + σu = f.");

    public static final Parameter<Formula> RHS_X =
            component("rhs_x", "f along x", "The first component of the right-hand side.");
    public static final Parameter<Formula> RHS_Y =
            component("rhs_y", "f along y", "The second component of the right-hand side.");
    public static final Parameter<Formula> EXACT_X = component(
                    "exact_x", "Exact u along x", "The first component of the exact field, where it is known.")
            .orNone();
    public static final Parameter<Formula> EXACT_Y = component(
                    "exact_y", "Exact u along y", "The second component of the exact field, where it is known.")
            .orNone();

    /** The load and its solution. */
    public static final List<Parameter<?>> DATA = List.of(RHS_X, RHS_Y, EXACT_X, EXACT_Y);

    public static final String NOT_ALGEBRAIC =
            "Algebraic coarsening would lose the gradients among the fields on edges.";

    static final List<Parameter<?>> ALL = List.of(EQUATION, RHS_X, RHS_Y, EXACT_X, EXACT_Y);

    /** The other keys of {@code [problem]} describe a scalar equation. */
    private static final Set<String> OF_THE_PROBLEM = Set.of(
            "equation",
            "cells",
            "coefficient",
            "reaction",
            "rhs_x",
            "rhs_y",
            "exact_x",
            "exact_y",
            "initial",
            "initial_error",
            "seed");

    private static final Set<String> OF_TRANSFERS =
            Set.of("restriction", "interpolation", "fmg_interpolation", "coarse_operator");

    private EdgeKeys() {}

    private static Parameter<Formula> component(String name, String label, String help) {
        return Parameter.of("problem." + name, label, new FormulaType(false), Formula.ZERO, help)
                .idleWhen(e -> !e.onEdges(), "Only Maxwell's equation has components.");
    }

    /** Why a key has no meaning on edges, if the experiment is on edges and it has none. */
    static Optional<String> whyIdle(String key, Experiment e) {
        if (!e.onEdges()) {
            return Optional.empty();
        }
        String name = key.substring(key.indexOf('.') + 1);
        if (OF_TRANSFERS.contains(name)) {
            return Optional.of("Edges have their own P, with R = Pᵀ and the coarse matrix R A P.");
        }
        if (name.equals("rhs") || name.equals("exact")) {
            return Optional.of("Maxwell's equation takes the components " + name + "_x and " + name + "_y.");
        }
        return key.startsWith("problem.") && !OF_THE_PROBLEM.contains(name)
                ? Optional.of(
                        "Maxwell's equation is posed on the unit square, with c, σ and no tangential field on the boundary.")
                : Optional.empty();
    }

    public static EdgeGrid space(Experiment e) {
        return new EdgeGrid(Grid.square(e.count(ProblemKeys.CELLS)));
    }

    public static Source.Components load(Experiment e) {
        return field(e, RHS_X, RHS_Y);
    }

    /** A component that is left out is zero. */
    public static Optional<Source.Components> exact(Experiment e) {
        return e.onEdges() && (e.has(EXACT_X) || e.has(EXACT_Y))
                ? Optional.of(field(e, EXACT_X, EXACT_Y))
                : Optional.empty();
    }

    private static Source.Components field(Experiment e, Parameter<Formula> x, Parameter<Formula> y) {
        return new Source.Components(
                new Term(x.key(), e.get(x), Term.Sign.ANY), new Term(y.key(), e.get(y), Term.Sign.ANY));
    }
}
