package mgx.lesson;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgx.experiment.Parameter;
import mgx.figure.view.Subject;
import mgx.lesson.question.ChallengeTask;
import mgx.lesson.question.Question;
import mgx.lesson.question.Reading;
import mgx.lesson.question.TableTask;
import mgx.lesson.question.Task;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;

/**
 * One idea, with the screen that shows it.
 *
 * @param title the bare words of the heading with its {@link Identifier}, under which answers are kept
 * @param expectations comparisons that hold as long as the text is true
 */
public record Page(
        String title,
        Prose heading,
        String place,
        Staging staging,
        Prose prose,
        Optional<Question> question,
        List<Quote> expectations) {
    /** Whether it only sets up the screen, and has nothing to read. */
    public boolean isScene() {
        return prose.blocks().isEmpty() && question.isEmpty();
    }

    /** Whether a link to "#anchor" means this page: by an identifier in its heading, or by its words as GitHub or Jupyter join them. */
    public boolean answersTo(String anchor) {
        UnaryOperator<String> letters = text -> text.toLowerCase(Locale.ROOT).replaceAll("%20|[^\\p{L}\\p{N}]", "");
        Stream<String> subheadings = prose.blocks().stream()
                .filter(block -> block.kind() == Prose.Kind.HEADING)
                .map(block -> new Prose(List.of(block)).text(Quote::formula));
        return title.matches(".*\\{" + Pattern.quote(anchor) + "[ }].*")
                || Stream.concat(Stream.of(heading.text(Quote::formula)), subheadings)
                        .map(letters)
                        .anyMatch(letters.apply(anchor)::equals);
    }

    /** The text of the page and of its question. */
    public Stream<Prose> texts() {
        return Stream.concat(Stream.of(heading, prose), question.stream().flatMap(Question::texts));
    }

    public Optional<Task> task() {
        return question.map(Question::task);
    }

    public Optional<ChallengeTask> challenge() {
        return task().filter(ChallengeTask.class::isInstance).map(ChallengeTask.class::cast);
    }

    /** The keys and buttons that the page is about: those that it lists, points at or lets a challenge change. */
    public List<Control> controls() {
        Map<String, Control> all = new LinkedHashMap<>();
        staging.focus().controls().orElse(List.of()).forEach(control -> all.put(control.name(), control));
        Stream<String> changeable =
                challenge().stream().flatMap(task -> task.mayChange().stream()).map(Parameter::key);
        Stream.concat(changeable, Stream.of(staging.point()))
                .map(name -> new Control(name, List.of()))
                .filter(control -> control.key().isPresent() || Control.BUTTONS.contains(control.name()))
                .forEach(control -> all.putIfAbsent(control.name(), control));
        return List.copyOf(all.values());
    }

    /** Its own readings and those of its challenge, on any experiment. */
    public List<Reading> readings(Subject live) {
        return Stream.concat(
                        challenge().stream().flatMap(task -> task.goal().readings(live).stream()),
                        staging.focus().readings().stream().map(quote -> Reading.of(quote, live)))
                .toList();
    }

    public boolean hasReadings() {
        return challenge().isPresent() || !staging.focus().readings().isEmpty();
    }

    /** The numbers that its texts quote, and the entries of its table. */
    public Map<Quote, Double> values(Subject start) {
        Map<Quote, Double> values = new HashMap<>();
        texts().flatMap(text -> text.spans(Prose.Computed.class))
                .forEach(number -> values.computeIfAbsent(number.quote(), quote -> quote.value(start)));
        if (task().orElse(null) instanceof TableTask table) {
            Subject revealed = question.orElseThrow().revealed(start);
            table.quotes().forEach(cell -> values.put(cell, cell.value(revealed)));
        }
        return values;
    }

    /** Those numbers as the text shows them. */
    public Map<Quote, String> numbers(Subject start) {
        return values(start).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getKey().text(entry.getValue())));
    }
}
