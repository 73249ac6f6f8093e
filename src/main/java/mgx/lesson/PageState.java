package mgx.lesson;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mgx.figure.catalog.PageLook;
import mgx.figure.catalog.Picture;
import mgx.figure.paint.Annotation;
import mgx.figure.paint.Drawing;
import mgx.figure.paint.Figure;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import mgx.figure.view.ViewKeys;
import mgx.lesson.question.DrawTask;
import mgx.lesson.question.Question;

/**
 * A page at one stage of its question, which decides what the pictures may show.
 *
 * @param settled whether the explanation is due
 */
public record PageState(Page page, boolean settled) {

    public static PageState open(Page page) {
        return new PageState(page, false);
    }

    public static PageState answered(Page page) {
        return new PageState(page, true);
    }

    public boolean holdsTheRun() {
        return !settled && page.question().filter(Question::holdsTheRun).isPresent();
    }

    public PageLook look() {
        Staging staging = page.staging();
        Optional<Question> open = page.question().filter(question -> !settled);
        Optional<Picture> canvas =
                page.task().filter(DrawTask.class::isInstance).map(task -> ((DrawTask) task).canvas());
        View view = staging.view().only(ViewKeys.OF_A_PAGE::contains);
        if (holdsTheRun()
                || (!settled && page.question().filter(Question::hidesResults).isPresent())) {
            view = view.with(ViewKeys.FORESIGHT, false);
        }
        if (!settled && canvas.equals(Optional.of(Picture.DAMPING))) {
            view = view.with(ViewKeys.BLANK, true);
        }
        return new PageLook(
                view,
                open.map(Question::hidden).orElse(Set.of()),
                marks(),
                canvas,
                !settled,
                staging.focus().captioned());
    }

    private Map<Picture, List<Annotation>> marks() {
        Map<Picture, List<Annotation>> all =
                new HashMap<>(page.staging().focus().marks());
        page.question()
                .filter(question -> settled)
                .ifPresent(question -> question.marks()
                        .forEach((picture, more) -> all.merge(
                                picture,
                                more,
                                (first, second) -> Stream.concat(first.stream(), second.stream())
                                        .toList())));
        return all;
    }

    /** The screen at this stage, made from the page's own {@code start}. */
    public Subject subject(Subject start) {
        Subject moved = page.question()
                .filter(question -> settled)
                .map(question -> question.revealed(start))
                .orElse(start);
        return new Subject(
                moved.whole(), moved.clock(), moved.position(), moved.view().with(look().view()), true);
    }

    /** The pictures that can be seen at this stage. */
    public Map<Picture, Figure> figures(Subject start) {
        PageLook look = look();
        Subject subject = subject(start);
        Map<Picture, Figure> figures = new LinkedHashMap<>();
        for (Picture picture : page.staging()
                .pictures()
                .orElse(page.staging().tab().plan(subject.experiment()))
                .pictures()) {
            if (!look.hidden().contains(picture)) {
                figures.put(picture, look.annotated(picture, picture.orNotice(subject), Drawing.EMPTY));
            }
        }
        return figures;
    }
}
