package mgx.ui.code;

import java.util.Objects;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.VBox;
import mgx.experiment.file.VectorFile;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** A place on which a file can be dropped, or into which numbers can be pasted. */
final class SlotView extends VBox {
    SlotView(ViewContext context, DiagnosisModel model, Slot slot) {
        ObservableValue<Optional<Given>> held = model.given().map(all -> Optional.ofNullable(all.get(slot)));
        boolean needed = slot == Slot.BEFORE || slot == Slot.AFTER || slot == Slot.HISTORY;
        Label name = Widgets.wide(Widgets.styled(new Label(), "muted"));
        name.setMinWidth(0);
        name.textProperty()
                .bind(held.map(now -> now.map(some -> String.valueOf(some.name().getFileName()))
                        .orElse(needed ? "Drop a file" : "Optional")));
        Button clear = Widgets.icon(Feather.X, "Remove " + slot.label, () -> model.clear(slot));
        Button open = Widgets.icon(
                Feather.FOLDER,
                "Open a file for " + slot.label,
                () -> context.chooser()
                        .open(slot.label, VectorFile.EXTENSIONS)
                        .ifPresent(file -> model.put(slot, Given.file(file))));
        Button paste = Widgets.icon(Feather.CLIPBOARD, "Paste numbers for " + slot.label, () -> {
            String text =
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
            if (text.isBlank()) {
                context.session().messages().warn("The clipboard holds no text.");
            } else {
                model.put(slot, Given.text("Pasted", text));
            }
        });
        Label title = Widgets.wide(Widgets.explained(Widgets.styled(new Label(slot.label), "heading"), slot.help));
        title.setMinWidth(0);
        getChildren()
                .addAll(
                        Widgets.row(title, Widgets.named(slot.id() + "-clear", clear)),
                        Widgets.row(
                                name,
                                Widgets.named(slot.id() + "-open", open),
                                Widgets.named(slot.id() + "-paste", paste)));
        clear.visibleProperty().bind(held.map(Optional::isPresent));
        clear.visibleProperty()
                .subscribe(filled -> pseudoClassStateChanged(PseudoClass.getPseudoClass("filled"), filled));
        getStyleClass().add("slot");
        setId(slot.id());
        setPrefWidth(100);
        setMinWidth(0);
        Widgets.acceptFiles(this, files -> {
            if (files.size() == 1) {
                model.put(slot, Given.file(files.get(0)));
            } else {
                model.putAll(files);
            }
        });
    }
}
