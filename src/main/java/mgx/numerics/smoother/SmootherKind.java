package mgx.numerics.smoother;

import mgx.numerics.Choice;
import mgx.numerics.operator.Operator;

/** The smoothers on offer. The file format, the panel and the contract tests all take their list from here. */
public enum SmootherKind implements Choice {
    JACOBI("Jacobi"),
    RICHARDSON("Richardson"),
    GAUSS_SEIDEL("Gauss–Seidel"),
    RED_BLACK("Red-black"),
    LINE_JACOBI("Line Jacobi"),
    LINE_GAUSS_SEIDEL("Line Gauss–Seidel"),
    ZEBRA("Zebra"),
    STEEPEST_DESCENT("Steepest descent"),
    CG("Scaled CG steps");

    private final String label;

    SmootherKind(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    public Smoother create(Operator a, double weight, Axis lines) {
        return switch (this) {
            case JACOBI -> new Jacobi(a, weight);
            case RICHARDSON -> new Richardson(a, weight);
            case GAUSS_SEIDEL -> new GaussSeidel(a, weight);
            case RED_BLACK -> RedBlack.of(a, weight);
            case LINE_JACOBI -> new Lines(a, weight, lines)::jacobi;
            case LINE_GAUSS_SEIDEL -> new Lines(a, weight, lines)::gaussSeidel;
            case ZEBRA -> new Lines(a, weight, lines)::zebra;
            case STEEPEST_DESCENT -> new SteepestDescent(a);
            case CG -> new ScaledConjugateGradients(a);
        };
    }

    public double defaultWeight(int dimension) {
        return switch (this) {
            case JACOBI -> dimension == 1 ? 2.0 / 3 : 0.8;
            case LINE_JACOBI -> 2.0 / 3;
            case RICHARDSON -> dimension == 1 ? 0.25 : 0.125;
            default -> 1;
        };
    }

    public String weightSymbol() {
        return this == JACOBI || this == LINE_JACOBI ? "α" : "ω";
    }

    /** Gradient methods choose their own step, so they have no weight and no iteration matrix. */
    public boolean isLinear() {
        return this != STEEPEST_DESCENT && this != CG;
    }

    public boolean solvesLines() {
        return this == LINE_JACOBI || this == LINE_GAUSS_SEIDEL || this == ZEBRA;
    }

    /** Whether a sweep uses values that it has just written, so that its order matters. */
    public boolean isOrdered() {
        return this == GAUSS_SEIDEL || this == RED_BLACK || this == LINE_GAUSS_SEIDEL || this == ZEBRA;
    }
}
