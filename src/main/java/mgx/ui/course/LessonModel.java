package mgx.ui.course;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import mgx.experiment.file.Table;
import mgx.lesson.Lesson;
import mgx.lesson.LessonFile;
import mgx.lesson.Page;
import mgx.lesson.Progress;
import mgx.lesson.question.Question;
import mgx.ui.model.Direction;
import mgx.ui.model.Keeper;
import mgx.ui.model.Session;

/** The page that is open, and what it does to the screen. */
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

    private final Session session;
    private final LibraryModel library;
    private final Keeper<Progress> keeper;
    private final AnswerModel answers;
    private final NumbersModel numbers;
    private final BooleanProperty open = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Place>> place = new SimpleObjectProperty<>(Optional.empty());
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
        answers = new AnswerModel(session, keeper);
        numbers = new NumbersModel(session);
        open.subscribe((before, now) -> {
            // Whoever closes the lesson and keeps its experiment has made it their own.
            if (!now) {
                session.experiment().guard().endTrial();
            }
            keeper.read();
            direct();
        });
        answers.attempt().subscribe((before, now) -> direct());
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

    NumbersModel numbers() {
        return numbers;
    }

    AnswerModel attempts() {
        return answers;
    }

    /** The lesson that is open, if one is. */
    public Optional<LessonFile> current() {
        return place.get().filter(here -> open.get()).map(Place::file);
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
        Place here = place.get().orElse(null);
        if (here == null || !open.get() || here.page().isEmpty()) {
            return;
        }
        int index = here.index() + by;
        if (index < 0 || index >= here.lesson().pages().size()) {
            return;
        }
        Page page = here.page().orElseThrow();
        Page next = here.lesson().pages().get(index);
        boolean leavesHeldRun =
                by < 0 && page.question().filter(Question::holdsTheRun).isPresent();
        // A page with no set-up of its own goes on with the screen as the student left it.
        boolean stage =
                !next.staging().equals(page.staging()) || next.question().isPresent() || leavesHeldRun;
        go(new Place(here.file(), index), stage);
    }

    /** The next lesson in the list that holds the open one. */
    Optional<LessonFile> following() {
        if (place.get().isEmpty()) {
            return Optional.empty();
        }
        LessonFile current = place.get().orElseThrow().file();
        List<LessonFile> lessons = current.file().isPresent() ? library.own().get() : library.course();
        for (int i = 0; i + 1 < lessons.size(); i++) {
            if (lessons.get(i).source().equals(current.source())) {
                return Optional.of(lessons.get(i + 1));
            }
        }
        return Optional.empty();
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
        answers.enter(next);
        place.set(Optional.of(next));
        next.page().ifPresent(page -> {
            if (stage) {
                // The explanation of a question that was answered before speaks of the run after it has played.
                boolean settled = answers.stateOf(page).settled();
                restoreAt(page.question().filter(question -> settled).flatMap(Question::until));
            }
            keeper.update(known -> known.at(next.lesson(), page));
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
        restoreAt(Optional.empty());
    }

    private void restoreAt(Optional<Long> position) {
        page().map(Page::staging)
                .ifPresent(staging -> session.experiment().guard().replacingTrial(() -> {
                    Director.stage(session, staging, position.orElse(staging.position()));
                    session.experiment().guard().setOnAPage(true);
                }));
    }

    private void direct() {
        session.experiment()
                .guard()
                .setOnAPage(open.get()
                        && page().isPresent()
                        && !place.get().orElseThrow().lesson().isNotes());
        Optional<Page> shown = page().filter(page -> open.get());
        numbers.follow(shown);
        session.screen()
                .direction()
                .set(shown.map(answers::stateOf).map(Director::direction).orElse(Direction.NONE));
    }

    /** Whether the text may no longer fit the pictures. */
    boolean hasDrifted() {
        return page().filter(page -> !page.isScene()
                        && !place.get().orElseThrow().lesson().isNotes()
                        && Director.hasDrifted(session, page))
                .isPresent();
    }

    void askAgain() {
        session.experiment().guard().replacingTrial(() -> {
            restore();
            answers.reopen();
        });
    }
}
