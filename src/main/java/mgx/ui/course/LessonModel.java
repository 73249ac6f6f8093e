package mgx.ui.course;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import mgx.experiment.Experiment;
import mgx.experiment.Rules;
import mgx.experiment.ValueType;
import mgx.experiment.file.Table;
import mgx.experiment.lab.Laboratory;
import mgx.lesson.Lesson;
import mgx.lesson.LessonFile;
import mgx.lesson.Page;
import mgx.lesson.Progress;
import mgx.lesson.Question;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;
import mgx.numerics.InputException;
import mgx.ui.model.Keeper;
import mgx.ui.model.ScreenModel;
import mgx.ui.model.Session;
import mgx.ui.model.Worker;

/** The page that is open, what it does to the screen, and the student's attempts at its question. */
public final class LessonModel {
    /** A page of a lesson. The lesson may have become broken while it was being edited. */
    record Place(LessonFile file, int index) {
        Lesson lesson() {
            return file.draft();
        }

        Optional<Page> page() {
            return file.faults().isEmpty() ? Optional.of(lesson().pages().get(index)) : Optional.empty();
        }
    }

    /** What was answered, and what came of it. The explanation is due when the question is {@code settled}. */
    record Attempt(String given, Question.Verdict verdict, boolean settled) {}

    private final Session session;
    private final LibraryModel library;
    private final Keeper<Progress> keeper;
    private final Worker reader;
    private final Worker marker;
    private final BooleanProperty open = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Place>> place = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Map<Quote, String>> numbers = new SimpleObjectProperty<>(Map.of());
    private final ObjectProperty<Optional<Attempt>> attempt = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectProperty<Progress> progress;

    public LessonModel(Session session) {
        this.session = session;
        library = new LibraryModel(session);
        keeper = new Keeper<>(
                session.threads(),
                session.messages(),
                Progress.NONE,
                warnings -> Progress.keptIn(session.home(), warnings));
        progress = keeper.value();
        reader = session.worker();
        marker = session.worker();
        open.subscribe((before, now) -> {
            // Whoever closes the lesson and keeps its experiment has made it their own.
            if (!now) {
                session.experiment().guard().endTrial();
            }
            keeper.read();
            direct();
        });
        attempt.subscribe((before, now) -> direct());
        library.own().subscribe((before, now) -> place.get().ifPresent(here -> showSaved(here, now)));
    }

    /** The author has saved the open lesson. Its set-up is put on the screen unless that would have to ask. */
    private void showSaved(Place here, List<LessonFile> files) {
        for (LessonFile saved : files) {
            if (saved.file().equals(here.file().file())) {
                int index = saved.faults().isEmpty()
                        ? Math.min(here.index(), saved.draft().pages().size() - 1)
                        : here.index();
                go(
                        new Place(saved, index),
                        open.get() && !session.experiment().guard().holdsWork());
                return;
            }
        }
    }

    public BooleanProperty open() {
        return open;
    }

    LibraryModel library() {
        return library;
    }

    ReadOnlyObjectProperty<Optional<Place>> place() {
        return place;
    }

    ReadOnlyObjectProperty<Map<Quote, String>> numbers() {
        return numbers;
    }

    ReadOnlyObjectProperty<Optional<Attempt>> attempt() {
        return attempt;
    }

    ReadOnlyObjectProperty<Progress> progress() {
        return progress;
    }

    public Table answers() {
        return keeper.read().table();
    }

    public void stop() {
        library.stop();
        keeper.flush();
    }

    /** Opens one lesson at once, and a folder as a list. */
    public void open(Path path) {
        List<LessonFile> found = library.open(path);
        if (Files.isDirectory(path)) {
            showContents();
        } else {
            found.forEach(this::begin);
        }
    }

    public void showContents() {
        place.set(Optional.empty());
        open.set(true);
        direct();
    }

    public void beginFirst() {
        begin(library.course().get(0));
    }

    /** Goes on where the student left off, unless that was the end. */
    void begin(LessonFile lesson) {
        int index = keeper.read().place(lesson.draft());
        go(new Place(lesson, index == lesson.draft().pages().size() - 1 ? 0 : index), true);
    }

    public void turn(int by) {
        place.get()
                .filter(here -> open.get()
                        && here.page().isPresent()
                        && here.index() + by >= 0
                        && here.index() + by < here.lesson().pages().size())
                .ifPresent(here -> {
                    Page next = here.lesson().pages().get(here.index() + by);
                    // A page with no set-up of its own goes on with the screen as the student left it.
                    go(
                            new Place(here.file(), here.index() + by),
                            !next.staging().equals(here.page().orElseThrow().staging())
                                    || next.question().isPresent());
                });
    }

    Optional<LessonFile> following() {
        return place.get()
                .flatMap(here -> (here.file().file().isPresent() ? library.own().get() : library.course())
                        .stream()
                                .dropWhile(lesson ->
                                        !lesson.source().equals(here.file().source()))
                                .skip(1)
                                .findFirst());
    }

    private void go(Place next, boolean stage) {
        if (stage && next.lesson().isNotes()) {
            open.set(true);
            enter(next, false);
        } else if (stage) {
            session.experiment().guard().replacingTrial(() -> {
                open.set(true);
                enter(next, true);
            });
        } else {
            enter(next, false);
        }
    }

    private void enter(Place next, boolean stage) {
        marker.cancel();
        numbers.set(Map.of());
        attempt.set(next.page()
                .filter(page -> progress.get().isDone(next.lesson(), page))
                .flatMap(page -> progress.get().answer(next.lesson(), page))
                .map(answer -> new Attempt(answer.last(), new Question.Verdict(answer.right(), Prose.EMPTY), true)));
        place.set(Optional.of(next));
        next.page().ifPresent(page -> {
            if (stage) {
                restore();
            }
            keeper.update(known -> known.at(next.lesson(), page));
            reader.submit(() -> page.numbers(page.staging().subject()), found -> {
                if (page().equals(Optional.of(page))) {
                    numbers.set(found);
                }
            });
        });
        direct();
    }

    private Optional<Page> page() {
        return place.get().flatMap(Place::page);
    }

    /** Opens a lesson on its first page, wherever it was left. */
    public void openFromStart(Path path) {
        openAt(path, "");
    }

    void openAt(Path path, String anchor) {
        for (LessonFile lesson : library.open(path)) {
            go(
                    new Place(
                            lesson,
                            anchor.isEmpty() ? 0 : lesson.draft().pageOf(anchor).orElse(0)),
                    true);
        }
    }

    /** Puts the page's set-up on the screen. */
    void restore() {
        page().map(Page::staging)
                .ifPresent(staging -> session.experiment().guard().replacingTrial(() -> {
                    Director.stage(session, staging);
                    session.experiment().guard().setOnAPage(true);
                }));
    }

    private void direct() {
        session.experiment()
                .guard()
                .setOnAPage(open.get()
                        && page().isPresent()
                        && !place.get().orElseThrow().lesson().isNotes());
        session.screen()
                .direction()
                .set(page().filter(page -> open.get())
                        .map(page -> Director.direction(
                                page,
                                attempt.get().isPresent(),
                                attempt.get().filter(Attempt::settled).isPresent()))
                        .orElse(ScreenModel.Direction.NONE));
    }

    void choose(Question.Options task, Question.Option option) {
        record(
                option.text().text(quote -> numbers.get().getOrDefault(quote, quote.formula())),
                option.verdict(),
                task.predict());
        if (task.predict()) {
            session.transport().reveal(task.until());
        }
    }

    void answer(Question.Value task, String text) {
        try {
            double given = new ValueType.Real(-Double.MAX_VALUE, Double.MAX_VALUE).parse(text);
            page().ifPresent(page -> marker.submit(
                    () -> task.mark(given, page.staging().subject()), verdict -> record(text.strip(), verdict, false)));
        } catch (InputException unreadable) {
            attempt.set(Optional.of(new Attempt(
                    text,
                    new Question.Verdict(
                            false,
                            Prose.plain("That cannot be read as a number. Write it as 0.25, 0,25, 1/4 or 2.5e-1.")),
                    false)));
        }
    }

    void check(Question.Challenge task) {
        Experiment now = session.experiment().get();
        Optional<Laboratory> built = session.experiment().lab().get();
        page().map(Page::staging)
                .ifPresent(staging -> marker.submit(
                        () -> task.mark(
                                staging.subject(Laboratory.of(now, built.orElse(null))),
                                staging.experiment().experiment()),
                        verdict -> record(task.answer(now), verdict, false)));
    }

    private void record(String given, Question.Verdict verdict, boolean lastChance) {
        Place here = place.get().orElseThrow();
        keeper.update(known -> known.attempted(here.lesson(), here.page().orElseThrow(), given, verdict.right()));
        attempt.set(Optional.of(new Attempt(given, verdict, verdict.right() || lastChance)));
    }

    /** Shows the explanation, and a challenge's solution, to a student who is stuck. */
    void giveUp(Question question) {
        attempt.set(attempt.get().map(last -> new Attempt(last.given(), last.verdict(), true)));
        if (question.task() instanceof Question.Challenge challenge) {
            page().ifPresent(page -> session.experiment()
                    .guard()
                    .replacingTrial(() -> session.messages()
                            .attempt(() -> session.experiment()
                                    .change(Rules.check(page.staging()
                                            .experiment()
                                            .experiment()
                                            .setAll(challenge.solution()))))));
        }
    }

    void askAgain() {
        session.experiment().guard().replacingTrial(() -> {
            restore();
            attempt.set(Optional.empty());
        });
    }
}
