package mgx.lesson.question;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;

/** Fill in a small table or a stencil, entry by entry. A stencil has no names of rows or columns. */
public record TableTask(List<Prose> columns, List<Row> rows) implements Task {

    /** A row under its name, which may be empty. */
    public record Row(Prose name, List<Cell> cells) {}

    /** A number that is asked for or given. A blank cell has none. */
    public record Cell(Optional<Quote> value, boolean asked) {}

    /** How an entry stands. */
    public enum State {
        EMPTY,
        RIGHT,
        WRONG
    }

    @Override
    public String label() {
        return "Fill in";
    }

    @Override
    public Stream<Prose> texts() {
        return Stream.concat(columns.stream(), rows.stream().map(Row::name));
    }

    public Stream<Quote> quotes() {
        return rows.stream().flatMap(row -> row.cells().stream()).flatMap(cell -> cell.value().stream());
    }

    /** The entries to fill in, row by row. */
    public List<Quote> asked() {
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(Cell::asked)
                .flatMap(cell -> cell.value().stream())
                .toList();
    }

    /** A value as one would write it by hand. */
    public static String text(double value) {
        return Numbers.neat(Math.abs(value) < 1e-11 ? 0 : value);
    }

    public static State state(double truth, String typed) {
        if (typed.isBlank()) {
            return State.EMPTY;
        }
        return TypedNumber.readings(typed).stream().anyMatch(number -> accepts(truth, number.value()))
                ? State.RIGHT
                : State.WRONG;
    }

    private static boolean accepts(double truth, double given) {
        return Precision.EXACT.accepts(Math.abs(truth) < 1e-11 ? 0 : truth, given);
    }

    public static Question.Verdict mark(List<Double> truths, List<String> typed) {
        int[] wrong = having(State.WRONG, truths, typed);
        int empty = having(State.EMPTY, truths, typed).length;
        if (wrong.length == 0 && empty == 0) {
            return Question.Verdict.RIGHT;
        }
        String counts = "Right entries: " + (truths.size() - wrong.length - empty) + " of " + truths.size() + "."
                + (empty > 0 ? " Still empty: " + empty + "." : "");
        return Question.Verdict.wrong(
                wrong.length == 0
                        ? counts
                        : counts + " "
                                + diagnosis(
                                        truths.get(wrong[0]),
                                        typed.get(wrong[0]).strip()));
    }

    private static int[] having(State state, List<Double> truths, List<String> typed) {
        return IntStream.range(0, truths.size())
                .filter(k -> state(truths.get(k), typed.get(k)) == state)
                .toArray();
    }

    private static String diagnosis(double truth, String text) {
        String entry = "The first red entry, " + Spelling.quote(text) + ", ";
        Optional<TypedNumber> typed = TypedNumber.readings(text).stream().findFirst();
        if (typed.isEmpty()) {
            return entry + "is no number. " + TypedNumber.ADVICE;
        }
        double given = typed.get().value();
        if (accepts(-truth, given)) {
            return entry + "has the wrong sign.";
        }
        for (int factor : new int[] {2, 4}) {
            if (accepts(factor * truth, given) || accepts(truth / factor, given)) {
                return entry + "is " + factor + " times too " + (Math.abs(given) > Math.abs(truth) ? "large" : "small")
                        + (truth < 0 ? " in size." : ".");
            }
        }
        if (Precision.ESTIMATE.accepts(truth, given) && Math.abs(truth - Math.rint(truth)) > 1e-9) {
            return entry + "is close. Give more digits, or a fraction.";
        }
        return entry + (given > truth ? "is too high." : "is too low.");
    }
}
