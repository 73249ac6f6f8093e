package mgx.experiment.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The residuals in what a solver prints: a line of words for each iteration, as PETSc's, or a table amid other text, as hypre's. */
final class ResidualLog {
    private final Path file;
    private final List<LogLine> lines;

    private ResidualLog(Path file, List<String> text) {
        this.file = file;
        this.lines = IntStream.range(0, text.size())
                .filter(k -> !text.get(k).matches("[-=_+|\\s]*"))
                .mapToObj(k -> LogLine.of(k + 1, text.get(k)))
                .toList();
    }

    /** It is empty if nothing in the text is named as a residual. */
    static Optional<ResidualFile.History> read(Path file, List<String> text) {
        ResidualLog log = new ResidualLog(file, text);
        return log.worded().or(log::table);
    }

    /** Lines with the same words belong together. Those of a linear solver come before those of Newton's method around it. */
    private Optional<ResidualFile.History> worded() {
        Map<List<String>, List<LogLine>> kinds = lines.stream()
                .filter(line -> ResidualNames.best(line.labels()).isPresent())
                .collect(Collectors.groupingBy(LogLine::labels, LinkedHashMap::new, Collectors.toList()));
        return kinds.values().stream()
                .map(ResidualLog::outermost)
                .filter(kind -> kind.size() > 1)
                .max(Comparator.comparingInt(List::size))
                .map(this::firstSolve);
    }

    /** PETSc indents the monitors of its smoothers. Numbers in front are aligned to the right, so they move no word. */
    private static List<LogLine> outermost(List<LogLine> kind) {
        if (!kind.get(0).text().contains(" KSP ")) {
            return kind;
        }
        // The first line may have lost its blanks when it was copied.
        int least = kind.stream().skip(1).mapToInt(LogLine::indent).min().orElse(0);
        return kind.stream()
                .filter(line -> line.indent() - Math.max(0, line.values().get(0).length() - 3) <= least)
                .toList();
    }

    private ResidualFile.History firstSolve(List<LogLine> kind) {
        LogLine first = kind.get(0);
        int column = ResidualNames.best(first.labels()).orElseThrow();
        List<Double> counts = IntStream.range(0, column)
                .mapToObj(k ->
                        kind.stream().map(line -> count(line.values().get(k))).toList())
                .filter(values -> values.stream().allMatch(value -> value % 1 == 0)
                        && values.stream().distinct().count() > 1)
                .findFirst()
                .orElse(List.of());
        Residuals residuals = new Residuals(file);
        if (!counts.isEmpty()
                && counts.get(0) == 1
                && !ResidualNames.isRelative(first.labels().get(column))) {
            initial(first)
                    .ifPresent(line -> residuals.add(
                            line.values().get(ResidualNames.best(line.labels()).orElseThrow()), line.number()));
        }
        int end = 0;
        for (; end < kind.size() && (end == 0 || counts.isEmpty() || counts.get(end) > counts.get(0)); end++) {
            // GMRES prints an iteration again when it restarts.
            if (end == 0 || counts.isEmpty() || counts.get(end) > counts.get(end - 1)) {
                residuals.add(kind.get(end).values().get(column), kind.get(end).number());
            }
        }
        List<String> remarks = new ArrayList<>();
        if (end < kind.size()) {
            remarks.add("first solve");
        }
        if (end > 2 && !counts.isEmpty() && counts.get(2) - counts.get(1) > 1) {
            remarks.add("one point in " + Math.round(counts.get(2) - counts.get(1)) + " iterations");
        }
        return new ResidualFile.History(String.join(", ", remarks), residuals.finish());
    }

    private static double count(String word) {
        return Numerals.isNumber(word) ? Numerals.value(word) : Double.NaN;
    }

    /** A line such as "Initial residual = 1.0" before the first iteration. */
    private Optional<LogLine> initial(LogLine first) {
        return lines.stream()
                .filter(line -> line.number() < first.number() && line.isInitial())
                .filter(line -> ResidualNames.best(line.labels()).stream()
                        .anyMatch(k -> !ResidualNames.isRelative(line.labels().get(k))))
                .reduce((earlier, later) -> later);
    }

    private Optional<ResidualFile.History> table() {
        for (int k = 0; k + 2 < lines.size(); k++) {
            if (lines.get(k).values().isEmpty()
                    && lines.get(k + 1).isRow()
                    && lines.get(k + 2).isRow()) {
                Optional<ResidualFile.History> found = table(lines.get(k), lines.subList(k + 1, lines.size()));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<ResidualFile.History> table(LogLine header, List<LogLine> rest) {
        List<LogLine> rows = rest.stream().takeWhile(LogLine::isRow).toList();
        // A row with a damaged cell must not pass for the end of the table.
        if (rows.size() < rest.size()
                && rest.get(rows.size())
                        .text()
                        .matches("\\s*\\d+([\\s,;]+\\S+){0,"
                                + rows.get(1).values().size() + "}\\s*")) {
            return Optional.empty();
        }
        int width = rows.get(1).values().size();
        String heading = header.text().strip();
        if (heading.matches(".*[,;].*")) {
            return Optional.empty();
        }
        for (String gap : List.of("\\s{2,}|\t|\\s\\|\\s", "\\s+")) {
            List<String> names = List.of(heading.split(gap));
            // The column that counts may have no name.
            int unnamed = width - names.size();
            OptionalInt named = ResidualNames.best(names);
            if (named.isPresent() && (unnamed == 0 || unnamed == 1)) {
                return column(rows, unnamed + named.getAsInt(), width);
            }
        }
        return Optional.empty();
    }

    /** Only the first row may be short, for it has no factor yet. */
    private Optional<ResidualFile.History> column(List<LogLine> rows, int column, int width) {
        Residuals residuals = new Residuals(file);
        for (LogLine row : rows) {
            int index = row.isInitial() ? column - 1 : column;
            boolean shortRow = row.values().size() != width;
            if (index < 0
                    || index >= row.values().size()
                    || (shortRow && !row.equals(rows.get(0)) && !row.equals(rows.get(rows.size() - 1)) && index > 1)) {
                return Optional.empty();
            }
            residuals.add(row.values().get(index), row.number());
        }
        return Optional.of(new ResidualFile.History("", residuals.finish()));
    }
}
