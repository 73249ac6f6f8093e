package mgx.ui.panel;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mgx.experiment.AdaptiveKeys;
import mgx.experiment.Experiment;
import mgx.experiment.FileType;
import mgx.experiment.GridKeys;
import mgx.experiment.IntervalType;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.TermKeys;
import mgx.experiment.ValueType;
import mgx.experiment.edit.Bratu;
import mgx.experiment.edit.FirstError;
import mgx.experiment.file.DataFile;
import mgx.figure.catalog.Tab;
import mgx.numerics.Choice;
import mgx.numerics.InputException;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;
import mgx.ui.model.ExperimentModel;
import org.kordamp.ikonli.feather.Feather;

/** The controls of one key, with its fault below them. */
public final class KeyEditor extends VBox {
    /** A list whose name and longest choice have more letters goes below its name. */
    private static final int LETTERS_ON_A_LINE = 25;

    private final ViewContext context;
    private final ExperimentModel model;
    private final Parameter<?> key;
    private final List<String> offered;
    private Object drag = new Object();
    private boolean following;

    /** Its name and its main control on one line. A fault then appears above the pictures. */
    public static Node inline(ViewContext context, Parameter<?> key) {
        return new KeyEditor(context, key, 2, List.of());
    }

    /** The same, with the field for a formula where the main control only offers some. A list has the {@code offered} choices, or all. */
    static Node inRow(ViewContext context, Parameter<?> key, List<String> offered) {
        return new KeyEditor(context, key, key.equals(MethodKeys.WEIGHT) ? 2 : 3, offered);
    }

    KeyEditor(ViewContext context, Parameter<?> key) {
        this(context, key, 0, List.of());
    }

    /** With no number of controls for one line, all stand below each other. */
    private KeyEditor(ViewContext context, Parameter<?> key, int onOneLine, List<String> offered) {
        this.offered = offered;
        this.context = context;
        this.model = context.session().experiment();
        this.key = key;
        getStyleClass().add("editor");
        if (onOneLine > 0) {
            getChildren()
                    .add(Widgets.styled(
                            Widgets.row(controls().stream().limit(onOneLine).toArray(Node[]::new)), "inline"));
            return;
        }
        getChildren().addAll(controls());
        ObservableValue<String> fault = model.fault()
                .map(found -> found.filter(f -> f.key().equals(key.key()))
                        .map(InputException::reason)
                        .orElse(""));
        Label message = Widgets.shownWhen(fault.map(text -> !text.isEmpty()), Widgets.text("", "fault"));
        message.textProperty().bind(fault);
        getChildren().add(message);
        Widgets.pointable(context.session(), key.key(), this);
    }

    private ObservableValue<String> text() {
        return model.current().map(key::text);
    }

    private List<Node> controls() {
        ValueType<?> type = key.type();
        if (type instanceof ValueType.Flag) {
            return List.of(flag());
        }
        if (type instanceof ValueType.OneOf<?> one) {
            Stream<Choice> mixed =
                    Stream.<Choice>of(PanelModel.Sides.MIXED).filter(choice -> key.equals(ProblemKeys.BOUNDARY_TYPE));
            List<Choice> choices = Stream.concat(one.choices().stream(), mixed)
                    .filter(choice -> offered.isEmpty() || offered.contains(choice.key()))
                    .toList();
            ComboBox<Choice> list = Widgets.list(
                    key.label(),
                    choices,
                    Choice::label,
                    model.current().map(e -> PanelModel.shownChoice(key, e)),
                    choice -> {
                        if (choice == PanelModel.Sides.MIXED) {
                            context.session().screen().show(Tab.BOUNDARY);
                        } else {
                            model.type(key, choice.key());
                        }
                    });
            int longest = choices.stream()
                    .mapToInt(choice -> choice.label().length())
                    .max()
                    .orElse(0);
            return key.label().length() + longest > LETTERS_ON_A_LINE
                    ? List.of(label(), Widgets.wide(list))
                    : List.of(line(longest > 14 ? Widgets.styled(list, "long") : list));
        }
        if (type instanceof FileType) {
            return List.of(label(), file());
        }
        if (key.equals(ProblemKeys.DIMENSION)) {
            return List.of(line(presets(List.of("1", "2"), "D")));
        }
        ValueField field = new ValueField(model, key);
        if (type instanceof ValueType.Whole whole && !key.equals(Keys.ITERATIONS)) {
            return List.of(line(Widgets.styled(
                    Widgets.row(stepper(whole, -1), Widgets.wide(field), stepper(whole, 1)), "counter")));
        }
        if (key.equals(MethodKeys.WEIGHT)) {
            VBox weights = new VBox();
            model.current()
                    .map(PanelModel::weights)
                    .subscribe(values -> weights.getChildren().setAll(presets(values, "")));
            return List.of(
                    line(field),
                    slider(e -> e.get(MethodKeys.WEIGHT), PanelModel::largestWeight, text -> text),
                    weights);
        }
        if (key.equals(MethodKeys.STRENGTH)) {
            return List.of(line(field), slider(e -> e.get(MethodKeys.STRENGTH), e -> 1, text -> text));
        }
        if (key.equals(AdaptiveKeys.MARKING)) {
            return List.of(line(field), slider(e -> e.get(AdaptiveKeys.MARKING), e -> 1, text -> text));
        }
        if (key.equals(TermKeys.NONLINEARITY)) {
            // The slider reaches a little beyond the fold.
            Slider lambda = slider(e -> Bratu.lambda(e).orElse(0), e -> 4 * e.dimension(), Bratu::term);
            return List.of(
                    label(),
                    Widgets.styled(field, "short"),
                    Widgets.shownWhen(
                            model.current().map(e -> Bratu.lambda(e).isPresent()),
                            Widgets.row(Widgets.word("λ"), Widgets.wide(lambda))));
        }
        if (key.equals(ProblemKeys.COEFFICIENT)) {
            return List.of(
                    label(),
                    segments(Stream.of(PanelModel.Material.values())
                            .map(material -> Widgets.toggle(
                                    material.label,
                                    model.current().map(e -> key.text(e).equals(material.formula(e))),
                                    () -> model.type(key, material.formula(model.get()))))),
                    field);
        }
        if (key.equals(ProblemKeys.INITIAL_ERROR)) {
            ObservableValue<Optional<FirstError>> preset = model.current().map(FirstError::of);
            return List.of(
                    label(),
                    segments(Stream.of(FirstError.values())
                            .map(error -> Widgets.toggle(
                                    error.label(),
                                    preset.map(Optional.of(error)::equals),
                                    () -> model.change(error.applyTo(model.get()))))),
                    field);
        }
        return type instanceof ValueType.Real || type instanceof ValueType.Whole || type instanceof IntervalType
                ? List.of(line(field))
                : List.of(label(), field);
    }

    private Label label() {
        Label label = Widgets.explained(
                Widgets.styled(new Label(key.label()), "name"), key.help() + " Click for the glossary.");
        if (key.equals(MethodKeys.WEIGHT)) {
            label.textProperty()
                    .bind(model.current()
                            .map(e -> key.label() + " "
                                    + e.get(MethodKeys.SMOOTHER).weightSymbol()));
        }
        label.setOnMouseClicked(event -> context.glossary().accept(key.key()));
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }

    private Node line(Region control) {
        return Widgets.row(label(), Widgets.spring(), Widgets.styled(control, "value"));
    }

    private Node flag() {
        CheckBox box = Widgets.explained(new CheckBox(key.label()), key.help());
        box.setWrapText(true);
        box.setMinHeight(USE_PREF_SIZE);
        text().subscribe(value -> box.setSelected(Boolean.parseBoolean(value)));
        box.setOnAction(event -> model.type(key, box.isSelected() ? "true" : ""));
        return box;
    }

    private Node file() {
        Button choose = Widgets.button(
                "",
                () -> context.chooser()
                        .open(key.label(), DataFile.extensions(key.equals(ProblemKeys.MESH) ? "msh" : "mtx"))
                        .ifPresent(file -> model.choose(key, file)));
        choose.textProperty()
                .bind(text().map(name -> name.isEmpty() ? "Choose a file…" : name.replaceFirst(".*[/\\\\]", "")));
        choose.setMinWidth(0);
        return Widgets.row(
                Widgets.wide(choose),
                Widgets.shownWhen(
                        text().map(name -> !name.isEmpty()),
                        Widgets.icon(Feather.X, "Use no file", () -> model.type(key, ""))));
    }

    private HBox presets(List<String> values, String suffix) {
        return segments(values.stream()
                .map(value -> Widgets.toggle(
                        value + suffix,
                        text().map(value::equals).when(sceneProperty().isNotNull()),
                        () -> model.type(key, value))));
    }

    private static HBox segments(Stream<ToggleButton> buttons) {
        return Widgets.styled(Widgets.row(buttons.map(Widgets::wide).toArray(Node[]::new)), "segments");
    }

    /** Cells halve and double, and everything else moves by one. */
    private Button stepper(ValueType.Whole range, int by) {
        boolean cells = key.equals(ProblemKeys.CELLS) || key.equals(GridKeys.CELLS_Y);
        return Widgets.named(
                key.name() + (by < 0 ? "-less" : "-more"),
                Widgets.icon(
                        by < 0 ? Feather.MINUS : Feather.PLUS,
                        key.label()
                                + (cells ? (by < 0 ? ": halve" : ": double") : by < 0 ? ": one less" : ": one more"),
                        () -> {
                            long now = (Long) model.get().get(key);
                            long used = key.equals(MethodKeys.LEVELS)
                                    ? Math.min(
                                            now,
                                            model.lab()
                                                    .get()
                                                    .map(lab -> lab.hierarchy().size())
                                                    .orElse(1))
                                    : now;
                            model.type(
                                    key,
                                    Long.toString(Math.max(
                                            range.min(),
                                            Math.min(
                                                    range.max(), cells ? (by < 0 ? used / 2 : 2 * used) : used + by))));
                        }));
    }

    /** @param typed makes the key's text from the slider's number */
    private Slider slider(
            ToDoubleFunction<Experiment> value, ToDoubleFunction<Experiment> largest, UnaryOperator<String> typed) {
        Slider slider = new Slider();
        slider.setAccessibleText(key.label());
        model.current().subscribe(e -> {
            following = true;
            slider.setMax(largest.applyAsDouble(e));
            slider.setBlockIncrement(slider.getMax() < 1 ? 0.005 : 0.01);
            if (!slider.isValueChanging()) {
                slider.setValue(value.applyAsDouble(e));
            }
            following = false;
        });
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> drag = new Object());
        slider.valueProperty().subscribe((before, now) -> {
            if (!following) {
                model.type(
                        key,
                        typed.apply(
                                String.format(Locale.ROOT, slider.getMax() < 1 ? "%.3f" : "%.2f", now.doubleValue())),
                        drag);
            }
        });
        return slider;
    }
}
