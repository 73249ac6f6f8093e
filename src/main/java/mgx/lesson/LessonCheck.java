package mgx.lesson;

import java.nio.file.Files;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.lab.Laboratory;
import mgx.figure.catalog.Picture;
import mgx.figure.export.Print;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Style;
import mgx.figure.paint.Typeset;
import mgx.figure.view.Subject;
import mgx.lesson.question.ChallengeTask;
import mgx.lesson.question.DrawTask;
import mgx.lesson.question.NumberTask;
import mgx.lesson.question.Position;
import mgx.lesson.question.Question;
import mgx.lesson.question.TableTask;
import mgx.lesson.text.Prose;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;

/** Does all that a student could do with a lesson, and lists what goes wrong. */
public final class LessonCheck {
    private final Set<String> faults = new LinkedHashSet<>();

    private LessonCheck() {}

    public static List<String> faults(LessonFile file) {
        LessonCheck check = new LessonCheck();
        check.faults.addAll(file.faults());
        check.text(file.draft().heading());
        check.text(file.draft().summary());
        check.links(file);
        file.draft().pages().forEach(page -> {
            page.texts().forEach(check::text);
            check.attempt("", () -> check.page(page));
        });
        return List.copyOf(check.faults);
    }

    /** The faults of the glossary's own formulas and links. */
    public static List<String> faults(Glossary glossary) {
        LessonCheck check = new LessonCheck();
        glossary.entries().forEach(entry -> check.text(entry.prose()));
        return List.copyOf(check.faults);
    }

    private void links(LessonFile file) {
        Lesson lesson = file.draft();
        Stream.concat(Stream.of(lesson.summary()), lesson.pages().stream().flatMap(Page::texts))
                .flatMap(text -> text.spans(Prose.Reference.class))
                .forEach(link -> attempt(link.place(), () -> {
                    String target = Spelling.quote(link.target());
                    require(
                            !link.target().startsWith("#")
                                    || lesson.pageOf(link.target()).isPresent(),
                            link.place(),
                            "No page has the heading " + target + ".");
                    require(
                            file.linked(link.target()).map(Files::exists).orElse(true),
                            link.place(),
                            "There is no file " + target + ".");
                }));
    }

    private void text(Prose prose) {
        prose.spans(Prose.Flaw.class)
                .forEach(
                        flaw -> faults.add(flaw.place() + ": " + Spelling.quote(flaw.source()) + ": " + flaw.reason()));
        prose.spans(Prose.Image.class).forEach(image -> attempt(image.place(), image.source()::load));
        prose.spans(Prose.Maths.class).forEach(maths -> attempt(maths.place(), () -> Typeset.of(maths.latex())));
        prose.spans(Prose.Link.class)
                .forEach(link -> require(
                        Glossary.packed().find(link.term()).isPresent(),
                        link.place(),
                        "The glossary has no term " + Spelling.quote(link.term()) + "."));
    }

    private void page(Page page) {
        Staging staging = page.staging();
        Subject subject = staging.subject();
        attempt(page.place(), () -> {
            subject.await(subject.lab().run());
            require(
                    staging.position() == Position.END
                            || staging.position() <= subject.positions().length(),
                    page.place(),
                    "The timeline ends at position " + subject.positions().length() + ", before the page's.");
            staging.plan()
                    .pictures()
                    .forEach(picture -> new Print(320, 200, Style.DEFAULT)
                            .image(
                                    staging.pictures().isPresent() ? picture.of(subject) : picture.orNotice(subject),
                                    1,
                                    1));
        });
        Keys.ALL.stream()
                .filter(key -> key.key().equals(staging.point()))
                .forEach(key -> require(
                        key.appliesTo(subject.experiment()),
                        page.place(),
                        "The page points at " + key + ", which has no effect here and is hidden."));
        page.texts()
                .flatMap(text -> text.spans(Prose.Computed.class))
                .forEach(number -> attempt("", () -> number.quote().text(subject)));
        page.expectations()
                .forEach(expected -> attempt(
                        "",
                        () -> require(
                                expected.value(subject) > 0,
                                expected.place(),
                                "The expectation " + Spelling.quote(expected.formula()) + " does not hold.")));
        staging.focus().readings().forEach(reading -> attempt("", () -> reading.value(subject)));
        attempt(page.place(), () -> marks(PageState.answered(page), subject));
        page.question().ifPresent(question -> question(question, page, subject));
    }

    private void marks(PageState state, Subject subject) {
        Map<Picture, Figure> figures = state.look().marks().isEmpty() ? Map.of() : state.figures(subject);
        figures.forEach((picture, figure) -> require(
                !state.look().marks().containsKey(picture) || new Print(640, 480, Style.DEFAULT).takesMarks(figure),
                state.page().place(),
                "The picture " + picture.key() + " has no axes here on which a mark could lie."));
    }

    private void question(Question question, Page page, Subject start) {
        Subject revealed = question.revealed(start);
        if (question.task() instanceof NumberTask number) {
            double answer = number.answer().value(revealed);
            for (Question.Reply reply : number.replies()) {
                require(
                        !number.acceptsClosely(answer, reply.when().value(revealed)),
                        reply.when().place(),
                        "This wrong answer counts as right.");
            }
        } else if (question.task() instanceof ChallengeTask challenge) {
            challenge(challenge, page.staging(), start);
        } else if (question.task() instanceof TableTask table) {
            table.quotes().forEach(cell -> cell.value(revealed));
        } else if (question.task() instanceof DrawTask draw) {
            attempt(page.place(), () -> draw.curve(revealed));
        }
    }

    private void challenge(ChallengeTask challenge, Staging staging, Subject start) {
        Experiment first = start.whole().experiment();
        String place = challenge.goal().whole().place();
        require(
                !challenge.mark(start, first).right(),
                place,
                "The challenge is met before the student has done anything.");
        attempt(
                place,
                () -> require(
                        challenge
                                .mark(
                                        staging.subject(
                                                Laboratory.of(first.setAll(challenge.solution()), start.whole())),
                                        first)
                                .right(),
                        place,
                        "The stored solution does not meet the challenge."));
    }

    private void require(boolean holds, String place, String message) {
        if (!holds) {
            faults.add(place + ": " + message);
        }
    }

    /** With no place given, the fault names its own. */
    private void attempt(String place, Runnable step) {
        try {
            step.run();
        } catch (InputException fault) {
            faults.add((place.isEmpty() ? fault : fault.at(place)).describe());
        }
    }
}
