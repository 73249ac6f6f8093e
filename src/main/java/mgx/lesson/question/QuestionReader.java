package mgx.lesson.question;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.experiment.ValueType;
import mgx.experiment.file.Document;
import mgx.figure.catalog.Picture;
import mgx.lesson.text.Markdown;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;
import mgx.numerics.Choice;

/** Reads a question block, for a page with these pictures and this experiment. */
public record QuestionReader(Document block, Markdown markdown, List<Picture> pictures, Experiment experiment) {
    /** In the list {@code hide}, this stands for the factors and the run's future. */
    private static final String RESULTS = "results";

    private static final int MOST_COLUMNS = 9;
    private static final int MOST_LINES = 12;

    private enum Kind implements Choice {
        PREDICT,
        CHOICE,
        NUMBER,
        CHALLENGE,
        DRAW,
        TABLE,
        ORDER;

        @Override
        public String label() {
            return key();
        }
    }

    public Question read() {
        Kind kind = block.find("kind", ValueType.oneOf(Kind.values()))
                .orElseThrow(() -> block.fault(
                        "kind",
                        "This key is missing. Choose from: "
                                + Stream.of(Kind.values()).map(Kind::key).collect(joining(", ")) + "."));
        Task task = switch (kind) {
            case PREDICT, CHOICE -> options(kind == Kind.PREDICT);
            case NUMBER -> number();
            case CHALLENGE -> challenge();
            case DRAW -> draw();
            case TABLE -> table();
            case ORDER -> order();
        };
        List<String> hide = block.list("hide", new ValueType.Words());
        return new Question(
                prose(block, "ask"),
                prose(block, "hint"),
                prose(block, "explanation"),
                hide.stream()
                        .filter(name -> !name.equals(RESULTS))
                        .map(name -> block.at(
                                "hide", () -> ValueType.oneOf(Picture.values()).parse(name)))
                        .collect(Collectors.toUnmodifiableSet()),
                hide.contains(RESULTS),
                Position.read(block, "until"),
                MarkReader.read(block, pictures, experiment),
                task);
    }

    private void allow(String... keys) {
        block.allowOnly(Stream.concat(Stream.of("kind", "ask", "hint", "explanation", "hide", "mark"), Stream.of(keys))
                .toArray(String[]::new));
    }

    private Task options(boolean predict) {
        allow("option", "until");
        List<OptionsTask.Option> options =
                block.tables("option").stream().map(this::option).toList();
        if (options.size() < 2
                || options.stream().noneMatch(option -> option.verdict().right())) {
            throw block.fault(
                    "option", "The question needs at least two [[option]] tables, one of them with right = true.");
        }
        return new OptionsTask(options, predict);
    }

    private OptionsTask.Option option(Document option) {
        boolean right = option.allowOnly("text", "right", "reply")
                .find("right", new ValueType.Flag())
                .orElse(false);
        Prose reply = right && option.value("reply").isEmpty() ? Prose.EMPTY : prose(option, "reply");
        return new OptionsTask.Option(prose(option, "text"), new Question.Verdict(right, reply));
    }

    private Task number() {
        allow("answer", "precision", "tolerance", "reciprocal", "wrong", "until");
        Optional<Double> tolerance = block.find("tolerance", new ValueType.Real(0, 1e100));
        return new NumberTask(
                quote(block, "answer"),
                block.find("precision", ValueType.oneOf(Precision.values()))
                        .orElseGet(() -> tolerance.isPresent() ? Precision.EXACT : Precision.of(prose(block, "ask"))),
                tolerance,
                block.find("reciprocal", new ValueType.Flag()).orElse(false),
                replies("answer"));
    }

    private Task challenge() {
        allow("goal", "solution", "may_change", "wrong");
        String solution = block.required("solution");
        Experiment solved = block.at("solution", () -> Experiment.DEFAULT.setAll(solution));
        List<Parameter<?>> named = block.list("may_change", new ValueType.Words()).stream()
                .<Parameter<?>>map(key -> block.at("may_change", () -> Keys.named(key)))
                .toList();
        return new ChallengeTask(
                new Goal(quote(block, "goal")),
                solution,
                named.isEmpty() ? Keys.ALL.stream().filter(solved::has).toList() : named,
                replies("when"));
    }

    private Task draw() {
        allow("on", "tolerance", "until");
        Picture canvas = block.find("on", ValueType.oneOf(Picture.values())).orElse(Picture.FIELD);
        if (!DrawTask.CANVASES.contains(canvas) || !pictures.contains(canvas)) {
            throw block.fault(
                    "on", "A prediction is drawn on field or on damping, and the page must show that picture.");
        }
        return new DrawTask(
                canvas, block.find("tolerance", new ValueType.Real(0, 1)).orElse(DrawTask.USUAL_TOLERANCE));
    }

    private Task table() {
        allow("columns", "row", "until");
        TableTask table = new TableTask(
                proses("columns"), block.tables("row").stream().map(this::row).toList());
        if (table.asked().isEmpty() || table.rows().size() > MOST_LINES) {
            throw block.fault(
                    "row", "The question needs up to " + MOST_LINES + " rows, with at least one cell to fill in.");
        }
        int width = table.columns().isEmpty()
                ? table.rows().get(0).cells().size()
                : table.columns().size();
        if (width > MOST_COLUMNS
                || table.rows().stream().anyMatch(row -> row.cells().size() != width)) {
            throw block.fault(
                    "row",
                    "Each row needs one cell for each column, and there may be up to " + MOST_COLUMNS + " columns.");
        }
        return table;
    }

    private TableTask.Row row(Document row) {
        row.allowOnly("name", "cells");
        return new TableTask.Row(
                row.value("name").isEmpty() ? Prose.EMPTY : prose(row, "name"),
                row.list("cells", new ValueType.Words()).stream()
                        .map(text -> cell(text.strip(), row.place("cells")))
                        .toList());
    }

    /** A formula in square brackets is given, and any other is asked for. */
    private static TableTask.Cell cell(String text, String place) {
        if (text.isEmpty()) {
            return new TableTask.Cell(Optional.empty(), false);
        }
        boolean given = text.startsWith("[") && text.endsWith("]");
        return new TableTask.Cell(
                Optional.of(Quote.parse(given ? text.substring(1, text.length() - 1) : text, place)), !given);
    }

    private Task order() {
        allow("lines", "until");
        List<Prose> lines = proses("lines");
        if (lines.size() < 2
                || lines.size() > MOST_LINES
                || lines.stream().map(Prose::label).distinct().count() < lines.size()) {
            throw block.fault("lines", "The question needs from 2 to " + MOST_LINES + " different lines.");
        }
        return new OrderTask(lines);
    }

    private List<Question.Reply> replies(String key) {
        return block.tables("wrong").stream()
                .map(wrong -> new Question.Reply(quote(wrong.allowOnly(key, "reply"), key), prose(wrong, "reply")))
                .toList();
    }

    private static Quote quote(Document table, String key) {
        return Quote.parse(table.required(key), table.place(key));
    }

    private Prose prose(Document table, String key) {
        return markdown.prose(table.required(key), table.place(key));
    }

    private List<Prose> proses(String key) {
        return block.list(key, new ValueType.Words()).stream()
                .map(text -> markdown.prose(text, block.place(key)))
                .toList();
    }
}
