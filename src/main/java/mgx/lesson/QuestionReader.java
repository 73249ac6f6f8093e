package mgx.lesson;

import java.util.List;
import java.util.Set;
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
import mgx.numerics.Spelling;

/** Reads a question block. */
final class QuestionReader {
    private enum Kind implements Choice {
        PREDICT,
        CHOICE,
        NUMBER,
        CHALLENGE;

        @Override
        public String label() {
            return key();
        }
    }

    private final Document block;
    private final Markdown markdown;

    QuestionReader(Document block, Markdown markdown) {
        this.block = block;
        this.markdown = markdown;
    }

    Question read() {
        Kind kind = block.find("kind", ValueType.oneOf(Kind.values()))
                .orElseThrow(() ->
                        block.fault("kind", "This key is missing. Choose from: predict, choice, number, challenge."));
        Question.Task task = switch (kind) {
            case PREDICT -> options(true, "option", "until");
            case CHOICE -> options(false, "option");
            case NUMBER -> number();
            case CHALLENGE -> challenge();
        };
        return new Question(
                prose(block, "ask"),
                prose(block, "hint"),
                prose(block, "explanation"),
                Set.copyOf(block.list("hide", ValueType.oneOf(Picture.values()))),
                task);
    }

    private void allow(String... keys) {
        block.allowOnly(Stream.concat(Stream.of("kind", "ask", "hint", "explanation", "hide"), Stream.of(keys))
                .toArray(String[]::new));
    }

    private Question.Task options(boolean predict, String... keys) {
        allow(keys);
        List<Question.Option> options = block.tables("option").stream()
                .map(option -> {
                    boolean right = option.allowOnly("text", "right", "reply")
                            .find("right", new ValueType.Flag())
                            .orElse(false);
                    return new Question.Option(
                            prose(option, "text"),
                            new Question.Verdict(
                                    right,
                                    right && option.value("reply").isEmpty() ? Prose.EMPTY : prose(option, "reply")));
                })
                .toList();
        if (options.size() < 2
                || options.stream().noneMatch(option -> option.verdict().right())) {
            throw block.fault(
                    "option", "The question needs at least two [[option]] tables, one of them with right = true.");
        }
        return new Question.Options(
                options,
                predict,
                block.text("until")
                        .map(text -> Spelling.fold(text).equals("end")
                                ? Long.MAX_VALUE
                                : block.at("until", () -> new ValueType.Whole(0, Integer.MAX_VALUE).parse(text))));
    }

    private Question.Task number() {
        allow("answer", "tolerance", "wrong");
        return new Question.Value(
                quote(block, "answer"), block.find("tolerance", new ValueType.Real(0, 1e100)), replies("answer"));
    }

    private Question.Task challenge() {
        allow("goal", "solution", "may_change", "wrong");
        String solution = block.required("solution");
        Experiment solved = block.at("solution", () -> Experiment.DEFAULT.setAll(solution));
        List<Parameter<?>> named = block.list("may_change", new ValueType.Words()).stream()
                .<Parameter<?>>map(key -> block.at("may_change", () -> Keys.named(key)))
                .toList();
        return new Question.Challenge(
                quote(block, "goal"),
                solution,
                named.isEmpty() ? Keys.ALL.stream().filter(solved::has).toList() : named,
                replies("when"));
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
}
