package mgx.ui.course;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import mgx.lesson.Lesson;
import mgx.lesson.LessonFile;
import mgx.lesson.Progress;
import mgx.lesson.Track;
import mgx.ui.kit.Widgets;

/** A list of lessons, each with how much of it is done. */
final class ContentsView extends VBox {
    private static final String FINISHED = "✓";

    /** {@code first} is the number of its first lesson. */
    ContentsView(LessonModel model, Track track, int first, String prefix) {
        List<LessonFile> files = track.lessons();
        long finished = files.stream()
                .filter(file -> file.faults().isEmpty()
                        && state(model.progress().get(), file.draft()).equals(FINISHED))
                .count();
        getChildren()
                .add(Widgets.row(
                        Widgets.wide(Widgets.text(track.name(), "kind")),
                        Widgets.named(
                                "track-" + prefix + first,
                                Widgets.word(finished + " of " + files.size() + " done", "muted"))));
        if (!track.needs().isEmpty()) {
            getChildren().add(Widgets.text(track.needs(), "muted"));
        }
        for (int k = 0; k < files.size(); k++) {
            LessonFile file = files.get(k);
            int number = first + k;
            boolean sound = file.faults().isEmpty();
            Button entry = Widgets.wide(
                    Widgets.button(number + ".  " + file.title(), () -> model.begin(file), Styles.FLAT, "entry"));
            entry.setMinWidth(0);
            Widgets.explained(
                    entry,
                    sound ? file.draft().summary().label() : file.faults().get(0));
            getChildren()
                    .add(Widgets.row(
                            Widgets.named(prefix + number, entry),
                            sound
                                    ? Widgets.word(state(model.progress().get(), file.draft()), "right")
                                    : Widgets.word("broken", "fault")));
        }
    }

    private static String state(Progress progress, Lesson lesson) {
        long done = progress.done(lesson);
        if (done == 0) {
            return "";
        }
        return done == lesson.questions().size()
                ? FINISHED
                : done + "/" + lesson.questions().size();
    }
}
