package mgx.numerics.smoother;

import java.util.Optional;
import mgx.numerics.Choice;
import mgx.numerics.grid.Along;
import mgx.numerics.operator.Operator;
import mgx.numerics.smoother.SweepRule.Block;
import mgx.numerics.smoother.SweepRule.Order;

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
    CG("Scaled CG steps"),
    HIPTMAIR("Hiptmair");

    private final String label;

    SmootherKind(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    public Smoother create(Operator a, double weight, Along lines) {
        return switch (this) {
            case JACOBI -> new Jacobi(a, weight);
            case RICHARDSON -> new Richardson(a, weight);
            case GAUSS_SEIDEL -> new GaussSeidel(a, weight);
            case RED_BLACK -> RedBlack.of(a, weight);
            case LINE_JACOBI -> Lines.of(a, weight, lines)::jacobi;
            case LINE_GAUSS_SEIDEL -> Lines.of(a, weight, lines)::gaussSeidel;
            case ZEBRA -> Lines.of(a, weight, lines)::zebra;
            case STEEPEST_DESCENT -> new SteepestDescent(a);
            case CG -> new ScaledConjugateGradients(a);
            case HIPTMAIR -> new Hiptmair(a, weight);
        };
    }

    public double defaultWeight(int dimension) {
        return switch (this) {
            case JACOBI -> dimension == 1 ? 2.0 / 3 : 0.8;
            case LINE_JACOBI -> 2.0 / 3;
            case RICHARDSON -> dimension == 1 ? 0.25 : 0.125;
            case GAUSS_SEIDEL, RED_BLACK, LINE_GAUSS_SEIDEL, ZEBRA, STEEPEST_DESCENT, CG, HIPTMAIR -> 1;
        };
    }

    public String weightSymbol() {
        return this == JACOBI || this == LINE_JACOBI ? "α" : "ω";
    }

    /** Gradient methods choose their own step, so they have no rule, and with it no weight and no symbol. */
    public Optional<SweepRule> rule() {
        return switch (this) {
            case JACOBI -> Optional.of(new SweepRule(Block.POINT, Order.AT_ONCE));
            case RICHARDSON -> Optional.of(new SweepRule(Block.IDENTITY, Order.AT_ONCE));
            case GAUSS_SEIDEL, HIPTMAIR -> Optional.of(new SweepRule(Block.POINT, Order.IN_TURN));
            case RED_BLACK -> Optional.of(new SweepRule(Block.POINT, Order.BY_COLOURS));
            case LINE_JACOBI -> Optional.of(new SweepRule(Block.LINE, Order.AT_ONCE));
            case LINE_GAUSS_SEIDEL -> Optional.of(new SweepRule(Block.LINE, Order.IN_TURN));
            case ZEBRA -> Optional.of(new SweepRule(Block.LINE, Order.BY_COLOURS));
            case STEEPEST_DESCENT, CG -> Optional.empty();
        };
    }

    public boolean isLinear() {
        return rule().isPresent();
    }

    public boolean solvesLines() {
        return rule().filter(rule -> rule.block() == Block.LINE).isPresent();
    }

    /** Whether a sweep uses values that it has just written, so that its order matters. */
    public boolean isOrdered() {
        return rule().filter(rule -> rule.order() != Order.AT_ONCE).isPresent();
    }
}
