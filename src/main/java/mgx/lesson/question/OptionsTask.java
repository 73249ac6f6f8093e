package mgx.lesson.question;

import java.util.List;
import java.util.stream.Stream;
import mgx.lesson.text.Prose;

/** Choose an answer. */
public record OptionsTask(List<Option> options, @Override boolean isPrediction) implements Task {

    /** One of the answers to choose from. */
    public record Option(Prose text, Question.Verdict verdict) {}

    @Override
    public String label() {
        return isPrediction ? "Predict, then watch" : "Question";
    }

    @Override
    public Stream<Prose> texts() {
        return options.stream()
                .flatMap(option -> Stream.of(option.text(), option.verdict().reply()));
    }
}
