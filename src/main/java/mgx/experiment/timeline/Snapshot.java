package mgx.experiment.timeline;

import java.util.Optional;
import java.util.function.BinaryOperator;
import mgx.numerics.Cancellation;
import mgx.numerics.InputException;
import mgx.numerics.Lazy;
import mgx.numerics.cycle.Action;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Operator;
import mgx.numerics.smoother.Vectors;
import org.jspecify.annotations.Nullable;

/** One level at one moment. It never changes; what follows from its vectors is computed when first asked for. */
public final class Snapshot {
    private final Operator operator;
    private final Space space;
    private final double[] u;
    private final double[] f;
    private final double @Nullable [] correction;
    private final Lazy<double[]> residual;
    private final Lazy<double[]> error;
    private final Lazy<Optional<Spectrum>> spectrum;
    private final Lazy<Boolean> solvable = new Lazy<>(this::findsAnError);

    /**
     * Copies what the solver will go on to overwrite.
     *
     * @param last the last action on this level, which tells what the scratch vector holds
     * @param errorOf gives the error of the level's own equation from u and f
     */
    Snapshot(
            Operator a,
            Vectors v,
            boolean fixedF,
            @Nullable Action last,
            Coarsening coarsening,
            BinaryOperator<double[]> errorOf) {
        Cancellation.check();
        double[] values = v.u.clone();
        double[] load = fixedF ? v.f : v.f.clone();
        // The residual as the cycle computed it, with any mistake that is switched on.
        double[] computed = last == Action.RESIDUAL ? v.scratch().clone() : null;
        // Once ũ is taken off, the equation still belongs to the sum of the two.
        double[] whole = last == Action.SUBTRACT ? values.clone() : values;
        if (last == Action.SUBTRACT) {
            Arithmetic.add(whole, 1, v.injected());
        }
        Lazy<double[]> lazyError = new Lazy<>(() -> errorOf.apply(whole, load));
        operator = a;
        space = a.space();
        u = values;
        f = load;
        correction =
                last == Action.PROLONG || last == Action.CORRECT ? v.scratch().clone() : null;
        residual = new Lazy<>(() -> computed != null ? computed : a.residual(whole, load));
        error = lazyError;
        spectrum = new Lazy<>(() -> a.space().modes().map(modes -> Spectrum.of(modes, coarsening, lazyError.get())));
    }

    /** The operator of the equation that the level holds just now. */
    public Operator operator() {
        return operator;
    }

    public Space space() {
        return space;
    }

    public Field approximation() {
        return new Field(space, u);
    }

    public Field rightHandSide() {
        return new Field(space, f);
    }

    public Field residual() {
        return new Field(space, residual.get());
    }

    /** The exact solution of this level's equation, minus the approximation. */
    public Field error() {
        return new Field(space, error.get());
    }

    /** An equation that is not linear may have no solution, and then no error. */
    public boolean hasError() {
        return solvable.get();
    }

    private boolean findsAnError() {
        try {
            return operator.nonlinear().isEmpty() || error.get().length > 0;
        } catch (InputException noSolution) {
            return false;
        }
    }

    /** The interpolated coarse correction, while the level holds one. */
    public Optional<Field> correction() {
        return Optional.ofNullable(correction).map(values -> new Field(space, values));
    }

    /** The modes of the error. Only a grid has them. */
    public Optional<Spectrum> spectrum() {
        return spectrum.get();
    }

    public Field field(Quantity quantity) {
        return switch (quantity) {
            case ERROR -> error();
            case RESIDUAL -> residual();
            case APPROXIMATION -> approximation();
            case CORRECTION -> correction().orElseGet(() -> new Field(space, space.vector()));
        };
    }
}
