package mgx.experiment.run;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;

/**
 * A finished run.
 *
 * @param roundOffFrom the first iteration whose residual is no larger than the rounding errors in computing it
 */
public record Run(List<Iterate> history, Status status, OptionalInt roundOffFrom) {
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

    /** The geometric mean of the last few factors before round-off sets in. */
    public double factor() {
        int end = lastMeaningful();
        int span = Math.min(WINDOW, end);
        return span < 1
                ? Double.NaN
                : Math.pow(history.get(end).residual() / history.get(end - span).residual(), 1.0 / span);
    }

    /** The work units that gain one decimal digit at that factor, or NaN if none are gained. */
    public double workPerDigit() {
        int end = lastMeaningful();
        return factor() < 1
                ? (history.get(end).work() - history.get(end - 1).work()) / -Math.log10(factor())
                : Double.NaN;
    }

    private int lastMeaningful() {
        return Math.min(iterations(), Math.max(1, roundOffFrom.orElse(Integer.MAX_VALUE) - 1));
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
