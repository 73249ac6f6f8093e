package mgx.lesson.handout;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static mgx.lesson.handout.Html.element;
import static mgx.lesson.handout.Html.escaped;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import mgx.experiment.file.SafeFile;
import mgx.experiment.file.TextFiles;
import mgx.figure.catalog.Picture;
import mgx.figure.export.FigureFile;
import mgx.figure.export.Print;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Hints;
import mgx.figure.paint.Style;
import mgx.figure.view.Subject;
import mgx.lesson.Glossary;
import mgx.lesson.Lesson;
import mgx.lesson.LessonFile;
import mgx.lesson.Page;
import mgx.lesson.PageState;
import mgx.lesson.question.Reading;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;
import mgx.numerics.InputException;

/**
 * A lesson with its pictures and questions, as HTML that needs no other file and runs no script.
 *
 * @param answers whether it has the answers, and the pictures as they stand afterwards
 */
public record Handout(Lesson lesson, boolean answers) {
    private static final int WIDTH = 760;
    private static final int HEIGHT_ALONE = 300;
    private static final int HEIGHT_IN_ROWS = 230;
    private static final int HEIGHT_OF_TALL = 400;
    private static final Set<Picture> NEED_HEIGHT = Set.of(
            Picture.STEP, Picture.STRING, Picture.ALIASING, Picture.ROUND_TRIP, Picture.EIGENVALUES, Picture.MATRICES);

    /** A lesson that does not open is refused with its first fault. */
    public static Handout of(LessonFile file, boolean answers) {
        if (!file.faults().isEmpty()) {
            throw new InputException(file.faults().get(0));
        }
        return new Handout(file.draft(), answers);
    }

    public void write(Path file) {
        SafeFile.write(file, text());
    }

    public String text() {
        Html plain = new Html(Quote::formula);
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n"
                + element("title", "", escaped(lesson.heading().label())) + "\n"
                + element("style", "", TextFiles.packed("assets/handout.css")) + "\n</head>\n<body>\n"
                + element("h1", "", plain.line(lesson.heading())) + "\n"
                + element(
                        "div",
                        "summary",
                        plain.blocks(lesson.summary())
                                + element(
                                        "div",
                                        "p",
                                        "A lesson of Multigrid Explorer" + (answers ? ", with the answers." : ".")
                                                + " Where the text says to press or to drag, use the program."))
                + IntStream.range(0, lesson.pages().size())
                        .mapToObj(this::section)
                        .collect(joining("\n", "\n", "\n"))
                + glossary(plain)
                + "\n</body>\n</html>\n";
    }

    private String section(int index) {
        Page page = lesson.pages().get(index);
        Subject start = page.staging().subject();
        Map<Quote, String> numbers = page.numbers(start);
        Html html = new Html(quote -> numbers.getOrDefault(quote, quote.formula()));
        PageState state = answers ? PageState.answered(page) : PageState.open(page);
        return element(
                "section",
                "",
                element("h2", "", (index + 1) + ". " + html.line(page.heading()))
                        + html.blocks(page.prose())
                        + (lesson.isNotes() ? "" : figures(state, start) + readings(state, start))
                        + page.question()
                                .map(question -> new PrintedQuestion(question, html, start, answers).text())
                                .orElse(""));
    }

    /** The pictures keep their rows, since the text may speak of the upper one or the left one. */
    private static String figures(PageState state, Subject start) {
        Map<Picture, Figure> figures = state.figures(start);
        List<List<Picture>> given = state.page().staging().plan().rows();
        List<List<Picture>> rows =
                given.isEmpty() ? figures.keySet().stream().map(List::of).toList() : given;
        StringBuilder all = new StringBuilder();
        for (List<Picture> row : rows) {
            List<Picture> shown = row.stream().filter(figures::containsKey).toList();
            int height = rows.size() > 1 ? HEIGHT_IN_ROWS : HEIGHT_ALONE;
            Print print = new Print(
                    WIDTH / Math.max(1, shown.size()),
                    Collections.disjoint(shown, NEED_HEIGHT) ? height : HEIGHT_OF_TALL,
                    Style.DEFAULT);
            all.append(element(
                    "div",
                    "figures",
                    shown.stream()
                            .map(picture -> figure(picture, requireNonNull(figures.get(picture)), print))
                            .collect(joining())));
        }
        return all.toString();
    }

    private static String figure(Picture picture, Figure figure, Print print) {
        return element(
                "figure",
                "",
                element("figcaption", "", escaped(figure.title().orElse(picture.label())))
                        + Html.image(
                                "svg+xml", FigureFile.svg(figure, print), Hints.removedFrom(figure.writing()), ""));
    }

    private static String readings(PageState state, Subject start) {
        List<Quote> readings = state.page().staging().focus().readings();
        if (readings.isEmpty() || state.look().hidesResults()) {
            return "";
        }
        return element(
                "div",
                "p readings",
                escaped(readings.stream()
                        .map(quote -> Reading.of(quote, start).sentence())
                        .collect(joining(" "))));
    }

    /** The entries that the pages link to. They may hold answers, so only the copy with the answers has them. */
    private String glossary(Html html) {
        List<Glossary.Entry> entries = lesson.pages().stream()
                .flatMap(Page::texts)
                .flatMap(text -> text.spans(Prose.Link.class))
                .flatMap(link -> Glossary.packed().find(link.term()).stream())
                .distinct()
                .sorted(Comparator.comparing(Glossary.Entry::term))
                .toList();
        if (entries.isEmpty() || !answers) {
            return "";
        }
        return element(
                "section",
                "glossary",
                "<h2>Glossary</h2>"
                        + entries.stream()
                                .map(entry -> element("h3", "", escaped(entry.term())) + html.blocks(entry.prose()))
                                .collect(joining("\n")));
    }
}
