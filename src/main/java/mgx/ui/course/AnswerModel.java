package mgx.ui.course;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import mgx.experiment.Experiment;
import mgx.experiment.Rules;
import mgx.experiment.lab.Laboratory;
import mgx.figure.paint.Drawing;
import mgx.figure.view.Subject;
import mgx.lesson.Page;
import mgx.lesson.PageState;
import mgx.lesson.Progress;
import mgx.lesson.Staging;
import mgx.lesson.question.ChallengeTask;
import mgx.lesson.question.DrawTask;
import mgx.lesson.question.NumberTask;
import mgx.lesson.question.OptionsTask;
import mgx.lesson.question.Question;
import mgx.lesson.question.Task;
import mgx.lesson.text.Prose;
import mgx.ui.model.Keeper;
import mgx.ui.model.Session;
import mgx.ui.model.Worker;

/** The student's attempts at the question of the open page. Answers are marked off the window's thread. */
final class AnswerModel {
    private final Session session;
    private final Keeper<Progress> progress;
    private final Worker marker;
    private final ObjectProperty<Optional<Attempt>> attempt = new SimpleObjectProperty<>(Optional.empty());
    private Optional<LessonModel.Place> place = Optional.empty();

    AnswerModel(Session session, Keeper<Progress> progress) {
        this.session = session;
        this.progress = progress;
        marker = session.worker();
        session.experiment().current().subscribe((before, now) -> {
            if (wasRefused()
                    && place.flatMap(LessonModel.Place::page)
                            .flatMap(Page::challenge)
                            .isPresent()) {
                attempt.set(Optional.of(new Attempt("", Attempt.Outcome.CHANGED, Prose.EMPTY)));
            }
        });
    }

    private boolean wasRefused() {
        return attempt.get()
                .filter(last -> last.outcome() == Attempt.Outcome.NOT_YET)
                .isPresent();
    }

    /** Takes back the reply to a wrong entry of a table, or brings it up to date if {@code left} names others. It counts as no attempt. */
    void entryCorrected(Optional<Question.Verdict> left) {
        if (wasRefused()) {
            attempt.set(Optional.of(left.map(verdict -> new Attempt("", Attempt.Outcome.NOT_YET, verdict.reply()))
                    .orElse(new Attempt("", Attempt.Outcome.CORRECTED, Prose.EMPTY))));
        }
    }

    ReadOnlyObjectProperty<Optional<Attempt>> attempt() {
        return attempt;
    }

    ObjectProperty<Drawing> drawing() {
        return session.screen().drawing();
    }

    void enter(LessonModel.Place next) {
        place = Optional.of(next);
        reopen();
        Progress known = progress.value().get();
        next.page()
                .filter(page -> page.question().isPresent() && known.isDone(next.lesson(), page))
                .ifPresent(page -> attempt.set(Optional.of(new Attempt("", Attempt.Outcome.EARLIER, Prose.EMPTY))));
    }

    void reopen() {
        marker.cancel();
        drawing().set(Drawing.EMPTY);
        attempt.set(Optional.empty());
    }

    PageState stateOf(Page page) {
        return new PageState(page, attempt.get().filter(Attempt::isSettled).isPresent());
    }

    private Page page() {
        return place.flatMap(LessonModel.Place::page).orElseThrow();
    }

    /** The screen on which the answers are read. This may take long. */
    private static Subject revealed(Page page) {
        return page.question().orElseThrow().revealed(page.staging().subject());
    }

    void choose(String text, OptionsTask.Option option) {
        record(text, option.verdict());
    }

    void answer(NumberTask task, String text) {
        Page page = page();
        marker.submit(
                () -> task.mark(text, revealed(page)),
                verdict -> recordOr(text.strip(), verdict, NumberTask.unreadable()));
    }

    void compare(DrawTask task) {
        Page page = page();
        Drawing drawn = drawing().get();
        marker.submit(
                () -> task.mark(drawn, page.staging().subject(), revealed(page)),
                verdict -> recordOr(
                        verdict.isPresent() ? DrawTask.answer(drawn) : "",
                        verdict,
                        "Hold the mouse button down, and draw across the picture from its left edge to its right edge."));
    }

    void check(ChallengeTask task) {
        Staging staging = page().staging();
        Experiment now = session.experiment().get();
        Optional<Laboratory> built = session.experiment().lab().get();
        marker.submit(
                () -> task.mark(
                        staging.subject(Laboratory.of(now, built.orElse(null))),
                        staging.experiment().experiment()),
                verdict -> record(task.answer(now), verdict));
    }

    /** For the kinds of answer that are marked at once. */
    void record(String given, Question.Verdict verdict) {
        LessonModel.Place here = place.orElseThrow();
        Page page = page();
        progress.update(known -> known.attempted(here.lesson(), page, given, verdict.right()));
        Attempt.Outcome wrong =
                page.task().orElseThrow().isPrediction() ? Attempt.Outcome.MISSED : Attempt.Outcome.NOT_YET;
        show(new Attempt(given, verdict.right() ? Attempt.Outcome.RIGHT : wrong, verdict.reply()));
    }

    private void recordOr(String given, Optional<Question.Verdict> verdict, String advice) {
        verdict.ifPresentOrElse(
                marked -> record(given, marked),
                () -> show(new Attempt(given, Attempt.Outcome.UNREAD, Prose.plain(advice))));
    }

    private void show(Attempt next) {
        attempt.set(Optional.of(next));
        Question question = page().question().orElseThrow();
        if (next.isSettled() && question.holdsTheRun()) {
            session.transport().reveal(question.until());
        }
    }

    /** Shows the answer and the explanation to a student who is stuck. */
    void giveUp() {
        Page page = page();
        Task task = page.task().orElseThrow();
        if (task instanceof NumberTask number) {
            marker.submit(
                    () -> number.answer().text(revealed(page)),
                    text -> show(new Attempt(text, Attempt.Outcome.SHOWN, Prose.EMPTY)));
        } else if (task instanceof ChallengeTask challenge) {
            Experiment start = page.staging().experiment().experiment();
            show(new Attempt(
                    "",
                    Attempt.Outcome.SHOWN,
                    Prose.plain("One solution is now on the screen: " + challenge.solutionFrom(start) + ".")));
            session.experiment()
                    .guard()
                    .replacingTrial(() -> session.messages()
                            .attempt(() ->
                                    session.experiment().change(Rules.check(start.setAll(challenge.solution())))));
        } else {
            show(new Attempt("", Attempt.Outcome.SHOWN, Prose.EMPTY));
        }
    }
}
