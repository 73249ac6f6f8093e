package mgx.experiment.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mgx.numerics.InputException;

/** The residuals in what a solver prints: a line of words for each iteration, as PETSc's, or a table amid other text, as hypre's. */
final class ResidualLog {
    private final Path file;
    private final List<LogLine> lines;

    /** The lines that name a residual. */
    private final List<Entry> entries;

    private ResidualLog(Path file, List<String> text) {
        this.file = file;
        this.lines = IntStream.range(0, text.size())
                .filter(k -> !text.get(k).matches("[-=_+|\\s]*"))
                .mapToObj(k -> LogLine.of(k + 1, text.get(k)))
                .toList();
        this.entries = lines.stream()
                .flatMap(line -> line.residual().map(residual -> new Entry(line, residual)).stream())
                .toList();
    }

    /** It is empty if nothing in the text is named as a residual. */
    static Optional<ResidualFile.History> read(Path file, List<String> text) {
        ResidualLog log = new ResidualLog(file, text);
        return log.worded().or(log::table);
    }

    private record Entry(LogLine line, LogLine.Named residual) {
        String pattern() {
            return line.pattern(residual.index());
        }
    }

    /** Of several kinds of line it takes the commonest, and of those one that speaks of multigrid or a linear solver. */
    private Optional<ResidualFile.History> worded() {
        List<List<Entry>> kinds = entries.stream()
                .collect(Collectors.groupingBy(Entry::pattern, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(kind -> outermost(kind).size() > 1)
                .toList();
        return kinds.stream()
                .max(Comparator.<List<Entry>>comparingInt(
                                kind -> outermost(kind).size())
                        .thenComparing(kind -> kind.get(0).pattern().matches(".*(MG|KSP).*")))
                .map(kind -> history(kind, kinds.size() > 1));
    }

    /** PETSc indents the monitors of its smoothers. Numbers in front are aligned to the right, so they move no word. */
    private static List<Entry> outermost(List<Entry> kind) {
        if (!kind.get(0).line().text().contains(" KSP ")) {
            return kind;
        }
        // The first line may have lost its blanks when it was copied.
        int least = kind.stream()
                .skip(1)
                .mapToInt(entry -> entry.line().indent())
                .min()
                .orElse(0);
        return kind.stream()
                .filter(entry -> entry.line().indent()
                                - Math.max(0, entry.line().values().get(0).length() - 3)
                        <= least)
                .toList();
    }

    private ResidualFile.History history(List<Entry> all, boolean hasRivals) {
        refuseDamagedLines(all);
        List<Entry> kind = outermost(all);
        Entry first = kind.get(0);
        List<Long> counts = IntStream.range(0, first.residual().index())
                .mapToObj(k -> FirstSolve.counts(
                        kind.stream().map(entry -> entry.line().values().get(k)).toList()))
                .max(Comparator.comparingLong(
                        column -> column.stream().distinct().count()))
                .orElse(List.of());
        FirstSolve solve = FirstSolve.of(counts, kind.size());
        List<String> remarks = new ArrayList<>(solve.remarks());
        if (hasRivals) {
            remarks.add(0, first.pattern().replaceAll("\\s*#\\s*", " ").strip());
        }
        Residuals residuals = new Residuals(file);
        if (!counts.isEmpty() && counts.get(0) == 1) {
            addInitial(first.line(), first.residual().name(), residuals, remarks);
        }
        solve.rows().stream()
                .map(kind::get)
                .forEach(entry ->
                        residuals.add(entry.residual().value(), entry.line().number()));
        return new ResidualFile.History(String.join(", ", remarks), residuals.finish());
    }

    /** To pass over a line whose number cannot be read would shift all later ones. */
    private void refuseDamagedLines(List<Entry> kind) {
        Set<Integer> read = kind.stream().map(entry -> entry.line().number()).collect(Collectors.toSet());
        Entry first = kind.get(0);
        int index = first.residual().index();
        for (LogLine line : lines) {
            boolean among = line.number() > first.line().number()
                    && line.number() < kind.get(kind.size() - 1).line().number();
            if (among
                    && !read.contains(line.number())
                    && line.values().size() >= index
                    && line.pattern(index).startsWith(first.pattern())
                    && line.residual().isEmpty()) {
                throw new InputException("The residual in this line cannot be read.").at(file + ":" + line.number());
            }
        }
    }

    /** Takes a line such as "Initial residual = 1.0" before the first iteration, if it is on the same scale. */
    private void addInitial(LogLine first, String name, Residuals residuals, List<String> remarks) {
        Optional<Entry> initial = entries.stream()
                .filter(entry ->
                        entry.line().number() < first.number() && entry.line().isInitial())
                .reduce((earlier, later) -> later);
        if (initial.isPresent()
                && ResidualNames.isRelative(name)
                        == ResidualNames.isRelative(initial.get().residual().name())) {
            residuals.add(initial.get().residual().value(), initial.get().line().number());
        } else if (initial.isPresent()) {
            remarks.add("from iteration 1");
        }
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
                return column(rows, unnamed + named.getAsInt(), names.get(named.getAsInt()));
            }
        }
        return Optional.empty();
    }

    /** Only the first row may be short, for it has no factor yet. */
    private Optional<ResidualFile.History> column(List<LogLine> rows, int column, String name) {
        int width = rows.get(1).values().size();
        Residuals residuals = new Residuals(file);
        List<String> remarks = new ArrayList<>();
        if (!rows.get(0).isInitial()
                && column > 0
                && rows.get(0).values().get(0).equals("1")) {
            addInitial(rows.get(0), name, residuals, remarks);
        }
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
        return Optional.of(new ResidualFile.History(String.join(", ", remarks), residuals.finish()));
    }
}
