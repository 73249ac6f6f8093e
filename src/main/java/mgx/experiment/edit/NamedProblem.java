package mgx.experiment.edit;

import java.util.List;
import java.util.Optional;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.TermKeys;
import mgx.experiment.run.Problem;
import mgx.numerics.Choice;
import mgx.numerics.grid.Domain;

/** Problems that are a click away. Each keeps the method, the size and the first error. */
public enum NamedProblem implements Choice {
    STRING("Loaded string"),
    PLATE("Heated plate"),
    L_SHAPED_PLATE("Heated L-shaped plate"),
    PURE_ERROR("Pure error, with f = 0");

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
            Experiment linear = e.without(TermKeys.NONLINEARITY);
            return e.has(ProblemKeys.INITIAL) || e.has(ProblemKeys.INITIAL_ERROR)
                    ? linear
                    : FirstError.MIX.applyTo(linear);
        }
        Experiment plain = e.only(key -> !MATERIAL_AND_BOUNDARY.contains(key)
                        && GridKeys.sideOf(key).isEmpty())
                .without(ProblemKeys.MESH)
                .without(ProblemKeys.MATRIX)
                .without(ProblemKeys.DOMAIN);
        if (this == L_SHAPED_PLATE) {
            return StandardLoad.applyTo(edited(e, ProblemKeys.DOMAIN, plain.with(ProblemKeys.DOMAIN, Domain.L_SHAPE)));
        }
        // The elements of a mesh are no choice that the user made for a grid.
        Experiment grid = edited(e, ProblemKeys.DOMAIN, e.onGrid() ? plain : plain.without(ProblemKeys.DISCRETIZATION));
        return StandardLoad.applyTo(
                edited(grid, ProblemKeys.DIMENSION, grid.with(ProblemKeys.DIMENSION, this == STRING ? 1L : 2L)));
    }

    private static Experiment edited(Experiment before, Parameter<?> key, Experiment typed) {
        return Edit.of(before, key, typed).experiment();
    }
}
