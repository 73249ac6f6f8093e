package mgx.numerics.cycle;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import mgx.numerics.Lazy;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Inverse;
import mgx.numerics.operator.Operator;
import mgx.numerics.smoother.LocalSmoother;
import mgx.numerics.smoother.Smoother;
import mgx.numerics.transfer.Transfer;

/** A list of levels, each with an operator, a smoother and a transfer to the one below. Level 0 is the coarsest. */
public final class Hierarchy {
    private final Coarsener.Levels levels;
    private final List<Lazy<Smoother>> smoothers;
    private final List<Lazy<Optional<BitSet>>> changed;
    private final Function<Operator, Smoother> smoother;
    private final Lazy<Inverse> coarsest;
    private final boolean singular;

    public Hierarchy(Coarsener.Levels levels, Function<Operator, Smoother> smoother, boolean singular) {
        this(
                levels,
                smoother,
                singular,
                new Lazy<>(() -> Inverse.direct(levels.operators().get(0), singular)));
    }

    private Hierarchy(
            Coarsener.Levels levels, Function<Operator, Smoother> smoother, boolean singular, Lazy<Inverse> coarsest) {
        this.levels = levels;
        this.smoothers = levels.operators().stream()
                .map(a -> new Lazy<>(() -> smoother.apply(a)))
                .toList();
        this.changed = levels.transfers().stream()
                .map(transfer -> new Lazy<>(transfer::changed))
                .toList();
        this.smoother = smoother;
        this.singular = singular;
        this.coarsest = coarsest;
    }

    /** The same levels and factors with another smoother, which is all that a drag of the weight changes. */
    public Hierarchy with(Function<Operator, Smoother> smoother) {
        return new Hierarchy(levels, smoother, singular, coarsest);
    }

    /** The same grids and transfers with other operators, coarsest first. */
    Hierarchy withOperators(List<Operator> operators) {
        return new Hierarchy(
                new Coarsener.Levels(List.copyOf(operators), levels.transfers(), levels.fmgTransfers()),
                smoother,
                singular);
    }

    /** The hierarchy whose finest level is the given one. */
    public Hierarchy upTo(int level) {
        return new Hierarchy(
                levels.upTo(level),
                a -> smoothers.get(levels.operators().indexOf(a)).get(),
                singular,
                coarsest);
    }

    public int size() {
        return levels.operators().size();
    }

    /** The number of the finest level. */
    public int top() {
        return size() - 1;
    }

    public Operator operator(int level) {
        return levels.operators().get(level);
    }

    public Space space(int level) {
        return operator(level).space();
    }

    public Smoother smoother(int level) {
        return confined(level, smoothers.get(level).get());
    }

    /** The unknowns that a level smooths, unless it smooths all. The others have their basis function on a coarser level too. */
    public Optional<BitSet> smoothed(int level) {
        return level == 0 ? Optional.empty() : changed.get(level - 1).get();
    }

    public boolean smooths(int level, int node) {
        return smoothed(level).map(nodes -> nodes.get(node)).orElse(true);
    }

    /** The unknowns that one sweep on every level visits, over those of the finest. */
    public double smoothedShare() {
        return IntStream.rangeClosed(0, top())
                        .mapToDouble(level -> smoothed(level)
                                .map(BitSet::cardinality)
                                .orElse(space(level).unknowns().count()))
                        .sum()
                / space(top()).unknowns().count();
    }

    Smoother confined(int level, Smoother whole) {
        return smoothed(level)
                .<Smoother>map(nodes -> new LocalSmoother(whole, nodes))
                .orElse(whole);
    }

    /** The transfer between a level and the one below it. */
    public Transfer transfer(int level) {
        return levels.transfers().get(level - 1);
    }

    /** The transfer that a step between two levels uses. */
    public Transfer transferOf(Step step) {
        return (step.action() == Action.FMG_INTERPOLATE ? levels.fmgTransfers() : levels.transfers())
                .get(step.top() - 1);
    }

    public Inverse coarsestInverse() {
        return coarsest.get();
    }

    /** Whether constants are in the null space of every level. */
    public boolean isSingular() {
        return singular;
    }

    /** The matrix entries of all levels over those of the finest. */
    public double operatorComplexity() {
        return (double) levels.operators().stream()
                        .mapToLong(Operator::innerEntries)
                        .sum()
                / operator(top()).innerEntries();
    }

    /** The unknowns of all levels over those of the finest. */
    public double gridComplexity() {
        return (double) levels.operators().stream()
                        .mapToLong(a -> a.space().unknowns().count())
                        .sum()
                / space(top()).unknowns().count();
    }

    /**
     * The cost of some steps in work units, one unit being a pass over the finest matrix. Transfers are not counted, and
     * the direct solve is priced as a substitution with banded factors.
     */
    public double work(Schedule schedule) {
        return work(schedule, new IdentityHashMap<>());
    }

    /** A W-cycle shares its parts, and each is added up only once. */
    private double work(Schedule schedule, IdentityHashMap<Schedule, Double> known) {
        if (schedule instanceof Schedule.Sequence sequence) {
            Double sum = known.get(sequence);
            if (sum == null) {
                sum = sequence.parts().stream()
                        .mapToDouble(part -> work(part, known))
                        .sum();
                known.put(sequence, sum);
            }
            return sum;
        }
        Step step = (Step) schedule;
        double entries = switch (step.action()) {
            case PRE_SMOOTH, COARSEST_SMOOTH, POST_SMOOTH -> sweptEntries(step.level());
            case RESIDUAL, INJECT, ACCELERATE -> (double) operator(step.level()).entries();
            case SOLVE, FMG_SOLVE -> space(0).unknowns().count() * (2 * space(0).bandwidth() + 1);
            case SCALE -> space(step.level()).unknowns().count();
            case RESTRICT, SUBTRACT, PROLONG, CORRECT, FMG_START, FMG_INTERPOLATE, PRECONDITION -> 0;
        };
        return entries / operator(top()).entries();
    }

    private double sweptEntries(int level) {
        Operator a = operator(level);
        return smoothed(level)
                        .map(nodes ->
                                nodes.stream().mapToDouble(a.matrix()::length).sum())
                        .orElseGet(() -> (double) a.entries())
                * smoothers.get(level).get().passes();
    }
}
