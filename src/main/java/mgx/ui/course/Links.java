package mgx.ui.course;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.application.Application;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Stage;
import mgx.numerics.Spelling;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;

/** Follows a link of a lesson. One that leaves the product shows its address first, since a lesson may come from anybody. */
record Links(ViewContext context, LessonModel model) {
    /** Only an application has the service that opens a browser. */
    private static final class Browser extends Application {
        @Override
        public void start(Stage unused) {}
    }

    void follow(LessonModel.Place from, String target) {
        if (target.startsWith("#")) {
            from.lesson()
                    .pageOf(target)
                    .ifPresentOrElse(
                            page -> model.turn(page - from.index()),
                            () -> context.session()
                                    .messages()
                                    .warn("No page has the heading " + Spelling.quote(target) + "."));
            return;
        }
        context.session()
                .messages()
                .attempt(() -> from.file()
                        .linked(target)
                        .ifPresentOrElse(
                                file -> model.openAt(file, target.replaceFirst("^[^#]*", "")), () -> offer(target)));
    }

    private void offer(String target) {
        List<Button> buttons = new ArrayList<>(List.of(Widgets.button(
                "Copy the address",
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, target)))));
        if (target.matches("(?is)https?://.*")) {
            buttons.add(Widgets.named(
                    "browse",
                    Widgets.button(
                            "Open in the browser",
                            () -> new Browser().getHostServices().showDocument(target),
                            Styles.ACCENT)));
        }
        Label address = Widgets.named("address", Widgets.text(target));
        address.setMaxWidth(context.overlay().getWidth() / 2);
        context.overlay().show("This link leads to", address, buttons.toArray(Button[]::new));
    }
}
