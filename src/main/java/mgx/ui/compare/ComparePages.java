package mgx.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import mgx.experiment.Parameter;
import mgx.experiment.published.Claim;
import mgx.experiment.published.Paper;
import mgx.experiment.published.Reproduction;
import mgx.experiment.study.Comparison;
import mgx.experiment.study.Metric;
import mgx.experiment.study.Pin;
import mgx.experiment.study.Race;
import mgx.experiment.study.Study;
import mgx.figure.catalog.Tab;
import mgx.figure.compare.PublishedFigure;
import mgx.figure.compare.RaceFigure;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Numbers;
import mgx.ui.board.Card;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;

/** Builds the pages of the Compare screen. */
public record ComparePages(ViewContext context, ComparisonModel comparison) {
    private static final List<Integer> RACE_CELLS = List.of(128, 256, 512, 1024, 2048);
    private static final List<Integer> RACE_SECONDS = List.of(1, 2, 5, 10);

    public Region pinned(Runnable importResiduals, Runnable save) {
        return new PinnedPage(context, comparison, importResiduals, save);
    }

    /** The choice of the two runs, which stands above the board. */
    public Region pairChooser() {
        HBox row = Widgets.row();
        Runnable fill = () -> {
            Comparison all = comparison.shown().get();
            List<Pin> pair = comparison.pair().get();
            List<Pin> steppable =
                    all.pins().stream().filter(Pin.Pinned.class::isInstance).toList();
            row.getChildren()
                    .setAll(Widgets.named(
                            "pin-beside", Widgets.button("Pin this run", comparison::pinCurrent, Styles.ACCENT)));
            if (steppable.size() < 2 || !steppable.containsAll(pair)) {
                row.getChildren()
                        .add(Widgets.text("Pin this run and change something. Both then step together.", "muted"));
                return;
            }
            IntStream.range(0, pair.size())
                    .forEach(side -> row.getChildren()
                            .add(Widgets.wide(Widgets.list(
                                    side == 0 ? "Left run" : "Right run",
                                    steppable,
                                    comparison::name,
                                    new SimpleObjectProperty<>(pair.get(side)),
                                    pin -> comparison.pick(side, pin)))));
        };
        Stream.<ObservableValue<?>>of(comparison.shown(), comparison.pair())
                .forEach(source -> source.subscribe(now -> fill.run()));
        return row;
    }

    public Region sweep() {
        SweepModel model = new SweepModel(context.session());
        GridPane form = Widgets.styled(new GridPane(), "form");
        for (int axis = 0; axis < 2; axis++) {
            ObjectProperty<SweepModel.Range> range = model.ranges.get(axis);
            List<Optional<Parameter<?>>> keys = Stream.concat(
                            Stream.of(Optional.<Parameter<?>>empty()).limit(axis),
                            SweepModel.KEYS.stream().map(Optional::<Parameter<?>>of))
                    .toList();
            TextField values = Widgets.named("values-" + axis, new TextField());
            values.setAccessibleText("Values");
            range.subscribe(now -> {
                values.setText(now.values());
                values.setDisable(now.key().isEmpty());
            });
            values.setOnAction(
                    event -> range.set(new SweepModel.Range(range.get().key(), values.getText())));
            values.focusedProperty()
                    .subscribe((before, now) ->
                            range.set(new SweepModel.Range(range.get().key(), values.getText())));
            GridPane.setHgrow(values, Priority.ALWAYS);
            form.addRow(
                    axis,
                    Widgets.word(axis == 0 ? "Vary" : "and"),
                    Widgets.named(
                            "vary-" + axis,
                            Widgets.list(
                                    axis == 0 ? "First key" : "Second key",
                                    keys,
                                    key -> key.map(Parameter::label).orElse("nothing else"),
                                    range.map(SweepModel.Range::key),
                                    key -> range.set(SweepModel.Range.usual(key)))),
                    values);
        }
        Label fault =
                Widgets.named("sweep-fault", Widgets.shownWhen(model.fault.isNotEmpty(), Widgets.text("", "fault")));
        fault.textProperty().bind(model.fault);
        Card card = ComputationCard.of(context, model.computation, "sweep", "Sweep");
        card.controls()
                .add(
                        0,
                        Widgets.named(
                                "metric",
                                Widgets.list(
                                        "What is shown",
                                        List.of(Metric.values()),
                                        Metric::label,
                                        model.metric,
                                        model.metric::set)));
        return Widgets.column(form, fault, card);
    }

    public Region studies() {
        ComputationModel model = new ComputationModel(context.session(), Tab.STUDIES);
        Card card = ComputationCard.of(context, model, "study", "Study");
        ObjectProperty<Study> study =
                choice(card, "study-list", List.of(Study.values()), Study::label, Study.INDEPENDENCE);
        context.session()
                .screen()
                .view()
                .subscribe(view -> view.find(ViewKeys.STUDY).ifPresent(study::set));
        study.subscribe(now -> model.start(SweepModel.job(now.sweep(), Optional.of(now))));
        return card;
    }

    public Region race() {
        ComputationModel model = new ComputationModel(context.session(), Tab.RACE);
        Card card = ComputationCard.of(context, model, "race", "Race");
        ObjectProperty<Integer> seconds =
                choice(card, "race-seconds", RACE_SECONDS, count -> Numbers.count(count, "second") + " each", 1);
        ObjectProperty<Integer> cells =
                choice(card, "race-cells", RACE_CELLS, count -> count + "×" + count + " cells", 1024);
        Runnable start = () -> {
            int side = cells.get();
            int limit = seconds.get();
            model.start(reports -> {
                Consumer<Race.Standing> report = standing ->
                        reports.accept(new ComputationModel.Report(new RaceFigure(standing), standing.clock() / limit));
                report.accept(new Race(side, limit).run(report));
            });
        };
        cells.subscribe(now -> start.run());
        seconds.subscribe((before, now) -> start.run());
        return card;
    }

    public Region published() {
        ComputationModel model = new ComputationModel(context.session(), Tab.PUBLISHED);
        Card card = ComputationCard.of(context, model, "published", "Published table");
        BooleanProperty full = new SimpleBooleanProperty();
        ToggleButton slow = Widgets.explained(
                Widgets.toggle("Also the slow cells", full, () -> full.set(!full.get())),
                "The rates beyond 256 cells take many minutes.");
        card.controls().add(0, slow);
        ObjectProperty<Paper> paper = choice(card, "paper", List.of(Paper.values()), Paper::label, Paper.GREENBAUM_1);
        Widgets.shownWhen(paper.map(now -> now.claims().stream().anyMatch(Claim::isSlow)), slow);
        Runnable start = () -> {
            Paper chosen = paper.get();
            boolean all = full.get();
            model.start(reports -> {
                Consumer<Reproduction> report = table -> reports.accept(
                        new ComputationModel.Report(new PublishedFigure(table), (double) table.done() / table.total()));
                Reproduction table = new Reproduction(chosen, all);
                report.accept(table);
                report.accept(table.run(report));
            });
        };
        paper.subscribe(now -> start.run());
        full.subscribe((before, now) -> start.run());
        return card;
    }

    private static <T> ObjectProperty<T> choice(
            Card card, String id, List<T> items, Function<T, String> label, T first) {
        ObjectProperty<T> value = new SimpleObjectProperty<>(first);
        card.controls().add(0, Widgets.named(id, Widgets.list(id.replace('-', ' '), items, label, value, value::set)));
        return value;
    }
}
