package mgx.experiment;

import java.util.List;
import mgx.numerics.formula.Formula;
import mgx.numerics.problem.Convection;

/** The keys of the terms that take an equation beyond Poisson's: a flow, and a term that is not linear. */
public final class TermKeys {
    private static final String NO_GRID = "The matrix replaces the differential equation.";
    private static final String LINEAR = "The equation is linear.";

    public static final Parameter<Formula> VELOCITY_X = velocity("x");
    public static final Parameter<Formula> VELOCITY_Y =
            velocity("y").idleWhen(e -> e.dimension() == 1, "There is no y in 1D.");

    public static final Parameter<Convection> CONVECTION = Parameter.choice(
                    "problem.convection",
                    "Differences",
                    Convection.values(),
                    "The differences for the flow: first-order upwind, or central.")
            .idleWhen(e -> !hasFlow(e), "There is no flow.");

    public static final Parameter<Formula> NONLINEARITY = Parameter.of(
                    "problem.nonlinearity",
                    "Non-linear term g",
                    new FormulaType(true),
                    Formula.ZERO,
                    "A formula in u, x and y that is added to the left side, such as -3*exp(u).")
            .orNone()
            .idleWhen(Experiment::onMatrix, NO_GRID);

    public static final Parameter<NonlinearMethod> NONLINEAR = Parameter.choice(
                    "method.nonlinear",
                    "Non-linear",
                    NonlinearMethod.values(),
                    "The full approximation scheme, or Newton's method with linear cycles inside.")
            .idleWhen(e -> !isNonlinear(e), LINEAR);

    public static final Parameter<Long> NEWTON_CYCLES = Parameter.of(
                    "method.newton_cycles",
                    "Cycles per iteration",
                    new ValueType.Whole(1, 100),
                    1L,
                    "The cycles in each step of Newton's method.")
            .idleWhen(e -> !isNonlinear(e), LINEAR)
            .idleWhen(e -> e.get(NONLINEAR) != NonlinearMethod.NEWTON, "Only Newton's method has cycles inside.");

    static final List<Parameter<?>> OF_THE_PROBLEM = List.of(VELOCITY_X, VELOCITY_Y, CONVECTION, NONLINEARITY);
    static final List<Parameter<?>> OF_THE_METHOD = List.of(NONLINEAR, NEWTON_CYCLES);

    private TermKeys() {}

    private static Parameter<Formula> velocity(String axis) {
        return Parameter.of(
                        "problem.velocity_" + axis,
                        "Flow b along " + axis,
                        new FormulaType(false),
                        Formula.ZERO,
                        "The velocity along " + axis + " in the term b·∇u.")
                .idleWhen(Experiment::onMatrix, NO_GRID);
    }

    static boolean flows(Parameter<Formula> velocity, Experiment e) {
        return velocity.appliesTo(e) && !e.get(velocity).isZero();
    }

    public static boolean hasFlow(Experiment e) {
        return flows(VELOCITY_X, e) || flows(VELOCITY_Y, e);
    }

    public static boolean isNonlinear(Experiment e) {
        return NONLINEARITY.appliesTo(e) && !e.get(NONLINEARITY).isZero();
    }
}
