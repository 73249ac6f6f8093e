package mgx.lesson;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import mgx.experiment.ValueType;
import mgx.experiment.file.Document;
import mgx.experiment.file.KeptFile;
import mgx.experiment.file.Table;

/**
 * A student's answers, and the page reached in each lesson.
 *
 * @param places the heading of that page, under the lesson's title
 */
public record Progress(List<Answer> answers, Map<String, String> places) {
    public static final Progress NONE = new Progress(List.of(), Map.of());

    /** The attempts at the question of one page. {@code right} stays true once it has been. */
    public record Answer(String lesson, String page, String first, String last, long attempts, boolean right) {}

    public static KeptFile<Progress> keptIn(Path folder, Consumer<String> warnings) {
        return new KeptFile<>(folder.resolve("progress.toml"), NONE, Progress::read, Progress::text, warnings);
    }

    public Optional<Answer> answer(Lesson lesson, Page page) {
        return answers.stream()
                .filter(answer -> Identifier.leadsTo(answer.lesson(), lesson.title())
                        && lesson.pageKeptAs(answer.page()).equals(lesson.pageKeptAs(page.title())))
                .findFirst();
    }

    /** A prediction is done once it is made, since the run then shows the answer. */
    public boolean isDone(Lesson lesson, Page page) {
        return answer(lesson, page)
                .filter(answer -> answer.right()
                        || page.question()
                                .filter(question -> question.task().isPrediction())
                                .isPresent())
                .isPresent();
    }

    public long done(Lesson lesson) {
        return lesson.questions().stream().filter(page -> isDone(lesson, page)).count();
    }

    public int place(Lesson lesson) {
        return places.entrySet().stream()
                .filter(place -> Identifier.leadsTo(place.getKey(), lesson.title()))
                .mapToInt(place -> lesson.pageKeptAs(place.getValue()).orElse(0))
                .max()
                .orElse(0);
    }

    public Progress attempted(Lesson lesson, Page page, String given, boolean right) {
        Optional<Answer> earlier = answer(lesson, page);
        List<Answer> changed = new ArrayList<>(answers);
        earlier.ifPresent(changed::remove);
        changed.add(new Answer(
                lesson.title(),
                page.title(),
                earlier.map(Answer::first).orElse(given),
                given,
                earlier.map(Answer::attempts).orElse(0L) + 1,
                right || earlier.filter(Answer::right).isPresent()));
        return new Progress(List.copyOf(changed), places);
    }

    public Progress at(Lesson lesson, Page page) {
        Map<String, String> changed = new HashMap<>(places);
        changed.keySet().removeIf(kept -> Identifier.leadsTo(kept, lesson.title()));
        changed.put(lesson.title(), page.title());
        return new Progress(answers, Map.copyOf(changed));
    }

    /** The answers, to hand in. */
    public Table table() {
        return new Table(
                List.of("lesson", "question", "first_answer", "last_answer", "attempts", "right"),
                answers.stream()
                        .sorted(Comparator.comparing(Answer::lesson))
                        .map(a -> List.<Object>of(
                                Identifier.words(a.lesson()),
                                Identifier.words(a.page()),
                                a.first(),
                                a.last(),
                                a.attempts(),
                                a.right()))
                        .toList());
    }

    private static Progress read(Document document) {
        document.allowOnly("format", "answer", "place");
        return new Progress(
                document.tables("answer").stream()
                        .map(a -> a.allowOnly("lesson", "page", "first", "last", "attempts", "right"))
                        .map(a -> new Answer(
                                a.required("lesson"),
                                a.required("page"),
                                a.required("first"),
                                a.required("last"),
                                a.find("attempts", new ValueType.Whole(1, Integer.MAX_VALUE))
                                        .orElse(1L),
                                a.find("right", new ValueType.Flag()).orElse(false)))
                        .toList(),
                document.tables("place").stream()
                        .map(p -> p.allowOnly("lesson", "page"))
                        .collect(Collectors.toUnmodifiableMap(
                                p -> p.required("lesson"), p -> p.required("page"), (older, newer) -> newer)));
    }

    private String text() {
        return answers.stream()
                        .map(a -> entry("answer", a.lesson(), a.page()) + "first = " + ValueType.quoted(a.first())
                                + "\nlast = " + ValueType.quoted(a.last()) + "\nattempts = " + a.attempts()
                                + "\nright = " + a.right() + "\n")
                        .collect(joining())
                + new TreeMap<>(places)
                        .entrySet().stream()
                                .map(place -> entry("place", place.getKey(), place.getValue()))
                                .collect(joining());
    }

    private static String entry(String table, String lesson, String page) {
        return "\n[[" + table + "]]\nlesson = " + ValueType.quoted(lesson) + "\npage = " + ValueType.quoted(page)
                + "\n";
    }
}
