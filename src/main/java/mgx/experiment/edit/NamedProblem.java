package mgx.experiment.edit;

import java.util.List;
import java.util.Optional;
import mgx.experiment.AdaptiveKeys;
import mgx.experiment.EdgeKeys;
import mgx.experiment.EquationKind;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.Refinement;
import mgx.experiment.TermKeys;
import mgx.experiment.run.Problem;
import mgx.numerics.Choice;
import mgx.numerics.grid.Domain;

/** Problems that are a click away. Each keeps the method, the size and the first error. */
public enum NamedProblem implements Choice {
    STRING("Loaded string"),
    PLATE("Heated plate"),
    L_SHAPED_PLATE("Heated L-shaped plate"),
    CORNER("Corner, on an adaptive mesh"),
    MAXWELL("Electric field (Maxwell)"),
    PURE_ERROR("Pure error, with f = 0");

    /** r^(2/3) sin(2φ/3), which is zero on the two edges that meet in the L-shape's inner corner. */
    private static final String SINGULAR = "(x^2+y^2)^(1/3)*cos(2/3*atan2(-(x+y),y-x))";

    private static final List<Parameter<?>> MATERIAL_AND_BOUNDARY = List.of(
            ProblemKeys.COEFFICIENT,
            ProblemKeys.COEFFICIENT_X,
            ProblemKeys.COEFFICIENT_Y,
            ProblemKeys.REACTION,
            TermKeys.VELOCITY_X,
            TermKeys.VELOCITY_Y,
            TermKeys.NONLINEARITY,
            ProblemKeys.COORDINATES,
            ProblemKeys.BOUNDARY_TYPE,
            GridKeys.X_RANGE,
            GridKeys.Y_RANGE,
            GridKeys.CELLS_Y);

    private final String label;

    NamedProblem(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    public static Optional<NamedProblem> of(Experiment e) {
        if (Problem.equation(e).isHomogeneous()) {
            return Optional.of(PURE_ERROR);
        }
        if (e.onEdges()) {
            return Optional.of(MAXWELL).filter(field -> StandardLoad.isOf(e) && e.has(EdgeKeys.EXACT_X));
        }
        if (e.isAdaptive() && CORNER.applyTo(e).equals(e.without(Keys.TITLE))) {
            return Optional.of(CORNER);
        }
        if (!StandardLoad.isOf(e)
                || !StandardLoad.isPoisson(e)
                || e.onMatrix()
                || e.has(ProblemKeys.MESH)
                || !GridKeys.allDirichlet(e)
                || (e.onGrid() && !GridKeys.onUnitDomain(e))) {
            return Optional.empty();
        }
        return switch (e.get(ProblemKeys.DOMAIN)) {
            case SQUARE -> Optional.of(e.dimension() == 1 ? STRING : PLATE);
            case L_SHAPE -> Optional.of(L_SHAPED_PLATE);
            case DISC -> Optional.empty();
        };
    }

    public Experiment applyTo(Experiment given) {
        Experiment e = StandardLoad.removedFrom(given)
                .without(ProblemKeys.BOUNDARY)
                .without(ProblemKeys.FLUX)
                .without(Keys.TITLE);
        if (this == PURE_ERROR) {
            Experiment linear = uniform(e).without(TermKeys.NONLINEARITY);
            return e.has(ProblemKeys.INITIAL) || e.has(ProblemKeys.INITIAL_ERROR)
                    ? linear
                    : FirstError.MIX.applyTo(linear);
        }
        Experiment plain = e.only(key -> !MATERIAL_AND_BOUNDARY.contains(key)
                        && GridKeys.sideOf(key).isEmpty())
                .without(ProblemKeys.MESH)
                .without(ProblemKeys.MATRIX)
                .without(ProblemKeys.DOMAIN);
        EquationKind equation = this == MAXWELL ? EquationKind.MAXWELL : EquationKind.DIFFUSION;
        if (e.get(EdgeKeys.EQUATION) != equation) {
            return applyTo(edited(
                    e,
                    EdgeKeys.EQUATION,
                    this == MAXWELL ? plain.with(EdgeKeys.EQUATION, equation) : plain.without(EdgeKeys.EQUATION)));
        }
        if (this == MAXWELL) {
            return StandardLoad.applyTo(plain);
        }
        if (this == CORNER) {
            Experiment shape = edited(e, ProblemKeys.DOMAIN, plain.with(ProblemKeys.DOMAIN, Domain.L_SHAPE))
                    .setAll("problem.boundary=" + SINGULAR + " problem.exact=" + SINGULAR);
            return edited(shape, AdaptiveKeys.REFINEMENT, shape.with(AdaptiveKeys.REFINEMENT, Refinement.ADAPTIVE));
        }
        if (e.isAdaptive()) {
            return applyTo(uniform(e));
        }
        if (this == L_SHAPED_PLATE) {
            return StandardLoad.applyTo(edited(e, ProblemKeys.DOMAIN, plain.with(ProblemKeys.DOMAIN, Domain.L_SHAPE)));
        }
        // The elements of a mesh are no choice that the user made for a grid.
        Experiment grid = edited(e, ProblemKeys.DOMAIN, e.onGrid() ? plain : plain.without(ProblemKeys.DISCRETIZATION));
        return StandardLoad.applyTo(
                edited(grid, ProblemKeys.DIMENSION, grid.with(ProblemKeys.DIMENSION, this == STRING ? 1L : 2L)));
    }

    private static Experiment uniform(Experiment e) {
        return e.isAdaptive() ? Adaptivity.switched(e.without(AdaptiveKeys.REFINEMENT)) : e;
    }

    private static Experiment edited(Experiment before, Parameter<?> key, Experiment typed) {
        return Edit.of(before, key, typed).experiment();
    }
}
