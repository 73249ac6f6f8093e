package mgx.experiment.run;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;

/**
 * A finished run.
 *
 * @param floorFrom the iteration from which on the residual is no larger than the rounding errors in computing it
 * @param krylov whether it is a run of a Krylov method, which can stand still for long and then fall fast
 * @param target the residual that the tolerance asks for
 * @param breakdown why a run on an equation that is not linear could not go on, or nothing
 */
public record Run(
        List<Iterate> history, Status status, OptionalInt floorFrom, boolean krylov, double target, String breakdown) {
    /** The factor is averaged over at most this many iterations. */
    private static final int WINDOW = 5;

    /** Runs an experiment to its end, without measuring the algebraic error. */
    public static Run of(Setup setup) {
        return new Runner(setup, false).finish(iterate -> {});
    }

    public Iterate last() {
        return history.get(history.size() - 1);
    }

    public int iterations() {
        return history.size() - 1;
    }

    /** By how much an iteration multiplied the residual. */
    public double factor(int iteration) {
        return iteration < 1
                ? Double.NaN
                : history.get(iteration).residual() / history.get(iteration - 1).residual();
    }

    /** The iteration at which the residual came down to round-off and stopped falling. */
    public OptionalInt roundOffFrom() {
        if (floorFrom.isEmpty()) {
            return floorFrom;
        }
        int from = floorFrom.getAsInt();
        // The last value alone may be small by luck, so the level of the noise is the median of the later half.
        double[] later = IntStream.rangeClosed((from + iterations()) / 2, iterations())
                .mapToDouble(this::residual)
                .sorted()
                .toArray();
        double level = later[later.length / 2];
        int reached = IntStream.rangeClosed(from, iterations())
                .filter(k -> residual(k) <= 2 * level)
                .findFirst()
                .orElseThrow();
        boolean stopped = last().residual() == 0
                || (status == Status.CONVERGED && iterations() == 1)
                || IntStream.rangeClosed(reached + 1, iterations()).anyMatch(k -> factor(k) >= 1);
        return stopped ? OptionalInt.of(reached) : OptionalInt.empty();
    }

    public double residual(int iteration) {
        return history.get(iteration).residual();
    }

    /**
     * The geometric mean of the last few factors before round-off sets in. Where those say little about the run, it is
     * the mean of all.
     */
    public double factor() {
        return meanOfLast(isErratic() ? Integer.MAX_VALUE : WINDOW);
    }

    /** The geometric mean of all factors before round-off sets in. */
    public double meanFactor() {
        return meanOfLast(Integer.MAX_VALUE);
    }

    private double meanOfLast(int count) {
        int end = lastMeaningful();
        int span = Math.min(count, end);
        return span < 1 ? Double.NaN : Math.pow(residual(end) / residual(end - span), 1.0 / span);
    }

    /** Whether the last factors go up and down, differ tenfold, only win back what the run had lost, or flatter CG. */
    public boolean isErratic() {
        int end = lastMeaningful();
        boolean relapsed = end > WINDOW
                && residual(end) < residual(end - WINDOW)
                && IntStream.range(1, end).anyMatch(k -> 2 * residual(k) < residual(end));
        boolean flatters = krylov && meanFactor() < 1 && meanOfLast(WINDOW) < Math.pow(meanFactor(), 1.5);
        return oscillates() || spread() > 10 || relapsed || flatters;
    }

    /** Whether the residual has lately turned between rising and falling three times or more. */
    public boolean oscillates() {
        double[] moves = lastFactors(2 * WINDOW)
                .filter(factor -> Math.abs(factor - 1) > 0.01)
                .toArray();
        return IntStream.range(1, moves.length)
                        .filter(k -> (moves[k] > 1) != (moves[k - 1] > 1))
                        .count()
                >= 3;
    }

    /** The largest of the last few factors over the smallest. */
    double spread() {
        DoubleSummaryStatistics range = lastFactors(WINDOW).summaryStatistics();
        return range.getCount() == 0 ? 1 : range.getMax() / range.getMin();
    }

    private DoubleStream lastFactors(int count) {
        int end = lastMeaningful();
        return IntStream.rangeClosed(Math.max(1, end - count + 1), end).mapToDouble(this::factor);
    }

    /** The work units that gain one decimal digit at that factor, or NaN if none are gained. */
    public double workPerDigit() {
        int end = lastMeaningful();
        return factor() < 1
                ? (history.get(end).work() - history.get(end - 1).work()) / -Math.log10(factor())
                : Double.NaN;
    }

    private int lastMeaningful() {
        int finite = Double.isFinite(last().residual()) ? iterations() : iterations() - 1;
        return Math.min(iterations(), Math.max(1, Math.min(finite, floorFrom.orElse(Integer.MAX_VALUE) - 1)));
    }

    /** The history as a table, with the columns that were measured. */
    public Table table() {
        boolean total = !Double.isNaN(history.get(0).totalError());
        List<String> columns = List.of("iteration", "residual", "factor", "work_units", "total_error")
                .subList(0, total ? 5 : 4);
        return Table.of(columns, IntStream.range(0, history.size()), k -> {
            Iterate it = history.get(k);
            return List.<Object>of(k, it.residual(), factor(k), it.work(), it.totalError())
                    .subList(0, columns.size());
        });
    }
}
