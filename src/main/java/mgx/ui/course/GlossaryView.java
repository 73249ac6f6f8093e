package mgx.ui.course;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mgx.lesson.Glossary;
import mgx.lesson.text.Quote;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;

/** The terms in a list that can be searched, beside the chosen entry. */
public final class GlossaryView extends HBox {
    public GlossaryView(ViewContext context, String term) {
        Glossary glossary = Glossary.packed();
        TextField search = Widgets.named("search", new TextField());
        search.setPromptText("Search");
        search.setAccessibleText("Search the glossary");
        ListView<String> terms = Widgets.tall(new ListView<>());
        terms.setAccessibleText("Terms");
        VBox entry = Widgets.named("entry", Widgets.styled(Widgets.column(), "content"));
        Consumer<String> go = name -> glossary.find(name).ifPresent(found -> {
            search.clear();
            terms.getSelectionModel().select(found.term());
            terms.scrollTo(Math.max(0, terms.getSelectionModel().getSelectedIndex() - 3));
        });
        terms.getSelectionModel()
                .selectedItemProperty()
                .subscribe(chosen -> entry.getChildren()
                        .setAll(Optional.ofNullable(chosen)
                                .flatMap(glossary::find)
                                .map(found -> List.<Node>of(
                                        Widgets.text(found.term(), "page-title"),
                                        new ProseView(context, Quote::formula, go, go).of(found.prose())))
                                .orElse(List.of(Widgets.text("No term matches.", "muted")))));
        search.textProperty().subscribe(words -> {
            terms.getItems()
                    .setAll(glossary.search(words).stream()
                            .map(Glossary.Entry::term)
                            .toList());
            terms.getSelectionModel().selectFirst();
        });
        go.accept(term);
        // A list can scroll only once it has laid out its rows.
        terms.heightProperty()
                .subscribe((before, now) -> Platform.runLater(() ->
                        terms.scrollTo(Math.max(0, terms.getSelectionModel().getSelectedIndex() - 3))));
        // The dialog first gives the focus to its own button.
        Platform.runLater(search::requestFocus);
        getChildren()
                .addAll(Widgets.styled(Widgets.column(search, terms), "terms"), Widgets.wide(Widgets.scrolling(entry)));
        getStyleClass().add("glossary");
    }
}
