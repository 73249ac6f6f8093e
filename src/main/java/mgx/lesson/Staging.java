package mgx.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.experiment.ValueType;
import mgx.experiment.file.Document;
import mgx.experiment.file.ExperimentFile;
import mgx.experiment.file.Located;
import mgx.experiment.lab.Laboratory;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Plan;
import mgx.figure.catalog.Tab;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import mgx.figure.view.ViewKey;
import mgx.figure.view.ViewKeys;
import mgx.lesson.question.Position;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;

/**
 * What a page puts on the screen.
 *
 * @param point the key, the picture or the button that the page points at, or the empty string
 * @param steps how many steps a clicker takes here before it turns the page, if it ever does
 */
public record Staging(
        Tab tab,
        Optional<Plan> pictures,
        Located experiment,
        long position,
        Optional<Long> steps,
        View view,
        String point,
        Focus focus) {
    /** The buttons that a page can point at. */
    public static final List<String> BUTTONS = List.of("play", "step", "timeline", "best-weight", "slowest-error");

    private static final Set<String> OWN_KEYS = Set.of(
            "screen",
            "pictures",
            "position",
            "steps",
            "point",
            "view",
            "expect",
            "controls",
            "mark",
            "readings",
            "caption");

    private static final Set<ViewKey<?>> KEPT_ACROSS_SCREENS =
            Set.of(ViewKeys.NOTES, ViewKeys.FINEST, ViewKeys.CURVES, ViewKeys.RATES);

    static Staging initial(String source) {
        return new Staging(
                Tab.SMOOTHING,
                Optional.empty(),
                Located.of(Experiment.DEFAULT, source),
                0,
                Optional.empty(),
                View.DEFAULT,
                "",
                Focus.NONE);
    }

    /** Whether no set-up block has gone into it. */
    boolean isInitial() {
        return equals(initial(experiment.source()));
    }

    public Plan plan() {
        return pictures.orElse(tab.plan());
    }

    public Subject subject() {
        return subject(experiment.compute(e -> Laboratory.of(e, null)));
    }

    /** The page's screen on any experiment, such as the one that the student has made of it. */
    public Subject subject(Laboratory lab) {
        return new Subject(lab, tab.clock(), position, view, true);
    }

    /** Lays a set-up block over this one. Pictures and views belong to a screen, so they end with it. */
    Staging with(Document block, Path folder) {
        Tab next = block.find("screen", ValueType.oneOf(Tab.values())).orElse(tab);
        View nextView = next == tab ? view : next.view().with(view.only(KEPT_ACROSS_SCREENS::contains));
        for (Document choices : block.tables("view")) {
            for (String key : choices.keys()) {
                View before = nextView;
                nextView =
                        choices.at(key, () -> before.set(key, choices.value(key).orElseThrow()));
            }
        }
        Optional<Plan> plan = layout(block, next).or(() -> pictures.filter(layout -> next == tab));
        Located changed = ExperimentFile.readLocal(block, experiment, folder, OWN_KEYS);
        return new Staging(
                next,
                plan,
                changed,
                Position.read(block, "position").orElse(position),
                block.find("steps", new ValueType.Whole(0, Integer.MAX_VALUE)).or(() -> steps),
                nextView,
                block.text("point")
                        .map(name -> block.at("point", () -> control(name)))
                        .orElse(point),
                focus.with(block, plan.orElse(next.plan()).pictures(), changed.experiment()));
    }

    private static Optional<Plan> layout(Document block, Tab tab) {
        ValueType<Picture> picture = ValueType.oneOf(Picture.values());
        List<List<Picture>> rows = block.list("pictures", new ValueType.Words()).stream()
                .map(row -> block.at(
                        "pictures",
                        () -> Stream.of(row.strip().split("[\\s,]+"))
                                .map(picture::parse)
                                .toList()))
                .toList();
        List<Picture> all = rows.stream().flatMap(List::stream).toList();
        if (!rows.isEmpty() && tab.screen().buildsItsPages()) {
            throw block.fault(
                    "pictures", "The pages of the " + tab.screen().label() + " screen choose their own pictures.");
        }
        if (all.size() > 6 || Set.copyOf(all).size() < all.size()) {
            throw block.fault("pictures", "A page shows up to six different pictures.");
        }
        return rows.isEmpty() ? Optional.empty() : Optional.of(Plan.ofRows(rows));
    }

    private static String control(String name) {
        List<String> names = Stream.of(
                        BUTTONS.stream(),
                        Stream.of(Picture.values()).map(Picture::key),
                        Keys.ALL.stream().map(Parameter::key))
                .flatMap(words -> words)
                .toList();
        return names.stream()
                .filter(known -> Spelling.fold(known).equals(Spelling.fold(name)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "There is no control " + Spelling.quote(name) + ". " + Spelling.advice(name, names)));
    }
}
