package mgx.ui.course;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import mgx.lesson.Lesson;
import mgx.lesson.LessonFile;
import mgx.lesson.Progress;
import mgx.ui.kit.Widgets;

/** A list of lessons, each with how much of it is done. */
final class ContentsView extends VBox {

    ContentsView(LessonModel model, String heading, List<LessonFile> files, String prefix) {
        getChildren().add(Widgets.text(heading, "kind"));
        for (LessonFile file : files) {
            int number = getChildren().size();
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
                ? "✓"
                : done + "/" + lesson.questions().size();
    }
}
