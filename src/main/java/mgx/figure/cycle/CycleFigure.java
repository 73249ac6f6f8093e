package mgx.figure.cycle;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mgx.experiment.file.Table;
import mgx.experiment.timeline.Moment;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Legend;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.figure.view.Subject;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.Action;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Schedule;
import mgx.numerics.cycle.Solver;
import mgx.numerics.cycle.Step;

/**
 * The steps of the current iteration, each at the height of its level. Where they would crowd, a dot stands for a whole
 * stay on a level, and a still longer cycle is shown a part at a time.
 *
 * @param start the position before its first step
 */
public record CycleFigure(Schedule schedule, boolean additive, int top, long start, long taken) implements Figure {
    private static final double CLOSEST_STEPS_EMS = 0.55;
    private static final double CLOSEST_STAYS_EMS = 0.26;
    /** Stays have about three steps, so a part with this many for each free column fills the width. */
    private static final int STEPS_PER_STAY = 3;

    private static final int MOST_ROWS = 100_000;

    public static CycleFigure of(Subject subject) {
        Moment moment = subject.moment();
        Solver solver = subject.lab().setup().solver();
        return new CycleFigure(
                solver.schedule(moment.iteration()),
                solver.cycle().kind() == CycleKind.ADDITIVE,
                moment.levels().size() - 1,
                moment.position() - moment.taken(),
                moment.taken());
    }

    static Mark mark(Action action) {
        return switch (action) {
            case PRE_SMOOTH, COARSEST_SMOOTH, POST_SMOOTH, SCALE -> Mark.CIRCLE;
            case RESIDUAL, PRECONDITION -> Mark.DIAMOND;
            case RESTRICT -> Mark.DOWN;
            case INJECT -> Mark.RIGHT;
            case SUBTRACT -> Mark.MINUS;
            case SOLVE, FMG_SOLVE, FMG_START -> Mark.SQUARE;
            case PROLONG, FMG_INTERPOLATE -> Mark.UP;
            case CORRECT, ACCELERATE -> Mark.PLUS;
        };
    }

    private static String name(Step step) {
        String verb = switch (step.action()) {
            case SCALE -> "scale";
            case INJECT -> "inject";
            case SUBTRACT -> "subtract";
            case FMG_INTERPOLATE -> "interpolate";
            default -> step.action().kind();
        };
        return verb + ", " + step.place();
    }

    @Override
    public Optional<String> title() {
        return taken == 0 ? Optional.empty() : Optional.of("Cycle: " + name(schedule.get(taken - 1)));
    }

    /** The diagram as it lies on the sheet. */
    private record Drawn(Plot plot, List<Stop> stops, double radius) {}

    @Override
    public void paint(Sheet sheet, Box box) {
        Drawn drawn = sheet.still(() -> paintDiagram(sheet, box));
        Plot plot = drawn.plot();
        stopAt(drawn.stops(), taken - 1).ifPresent(now -> {
            Stop before = stopAt(drawn.stops(), taken - 2).orElse(now);
            sheet.draw(
                    sheet.ink(),
                    Mark.CIRCLE.at(
                            plot.px(sheet.between(before.column(), now.column())),
                            plot.py(sheet.between(before.level(), now.level())),
                            drawn.radius() + 0.35 * sheet.em()));
        });
        pointAt(sheet, plot, drawn.stops(), drawn.radius());
    }

    private Drawn paintDiagram(Sheet sheet, Box box) {
        double em = sheet.em();
        double width = box.width() - 3.6 * em;
        boolean eachStep = additive || schedule.size() * CLOSEST_STEPS_EMS * em <= width;
        List<Stop> stops = stops(eachStep, width / (CLOSEST_STAYS_EMS * em));
        Box area = key(sheet, box, eachStep, stops);
        int columns = stops.stream().mapToInt(Stop::column).max().orElse(0) + 1;
        Plot plot = new Plot(
                area.inset(2.7 * em, 0.9 * em, 0.7 * em, 0.8 * em),
                Scale.linear("", -0.5, columns - 0.5),
                Scale.linear("", top == 0 ? -1 : 0, Math.max(1, top)));
        paintLevels(sheet, plot, area.x());
        paintLines(sheet, plot, stops);
        double radius = Math.max(
                1.8, Math.min(0.55 * em, (eachStep ? 0.52 : 0.62) * plot.box().width() / columns));
        for (Stop stop : stops) {
            Color colour = sheet.theme().series(top - stop.level());
            Shape shape = (eachStep ? mark(stop.step().action()) : Mark.CIRCLE)
                    .at(plot.px(stop.column()), plot.py(stop.level()), radius);
            sheet.fill(stop.first() < taken ? colour : sheet.theme().paper(), shape);
            sheet.draw(Pen.of(colour).sized(0.5), shape);
        }
        return new Drawn(plot, stops, radius);
    }

    private List<Stop> stops(boolean eachStep, double room) {
        if (eachStep) {
            return additive ? Stop.ofAdditive(schedule) : Stop.ofSteps(schedule);
        }
        long part = Math.max(1, (long) (STEPS_PER_STAY * room));
        if (schedule.size() <= 4 * part) {
            List<Stop> all = Stop.ofStays(schedule, 0, schedule.size());
            if (all.size() <= room) {
                return all;
            }
        }
        long first = Math.max(0, Math.min(Math.max(0, taken - 1) / part * part, schedule.size() - part));
        return Stop.ofStays(schedule, first, Math.min(schedule.size(), first + part));
    }

    /** Says what the marks mean, where there is room, and returns what is left. */
    private Box key(Sheet sheet, Box box, boolean eachStep, List<Stop> stops) {
        long first = stops.get(0).first();
        long end = stops.get(stops.size() - 1).first()
                + stops.get(stops.size() - 1).steps();
        if (end - first < schedule.size()) {
            return sheet.footnote(
                    "Steps " + Numbers.count(first + 1) + " to " + Numbers.count(end) + " of "
                            + Numbers.count(schedule.size()),
                    box);
        }
        if (additive) {
            return sheet.footnote("The band: all levels scale in parallel.", box);
        }
        if (box.height() < (top + 5.5) * 1.25 * sheet.em()) {
            return box;
        }
        if (!eachStep) {
            return sheet.footnote("Each dot is a stay on a level.", box);
        }
        Color ink = sheet.theme().muted();
        List<Legend.Item> items = new ArrayList<>();
        Stream.of(Action.PRE_SMOOTH, Action.RESIDUAL, Action.RESTRICT, Action.SOLVE, Action.PROLONG, Action.CORRECT)
                .forEach(action -> items.add(Legend.Item.of(action.kind(), ink, mark(action))));
        if (LongStream.range(0, schedule.size()).anyMatch(k -> schedule.get(k).action() == Action.INJECT)) {
            items.add(Legend.Item.of("inject", ink, mark(Action.INJECT)));
            items.add(Legend.Item.of("subtract", ink, mark(Action.SUBTRACT)));
        }
        return Legend.top(sheet, box, items).below(0.3 * sheet.em());
    }

    /** Where not all levels have room for their names, the current one and the two ends come first. */
    private void paintLevels(Sheet sheet, Plot plot, double left) {
        int current = taken == 0 ? top : schedule.get(taken - 1).level();
        List<Double> named = new ArrayList<>();
        IntStream.concat(IntStream.of(current, top, 0), IntStream.rangeClosed(0, top))
                .distinct()
                .forEach(level -> {
                    double y = plot.py(level);
                    plot.level(sheet, Pen.of(sheet.theme().rule()).sized(0.5), level);
                    if (named.stream().allMatch(other -> Math.abs(other - y) >= 0.95 * sheet.em())) {
                        named.add(y);
                        Pen pen = Pen.of(sheet.theme().series(top - level)).sized(0.92);
                        sheet.text(level == current ? pen.bold() : pen, "ℓ " + level, left, y, Sheet.LEFT);
                    }
                });
    }

    private void paintLines(Sheet sheet, Plot plot, List<Stop> stops) {
        Pen ahead = Pen.of(sheet.theme().tint(sheet.theme().muted(), 0.6)).sized(0.6);
        Pen done = sheet.muted().sized(0.9);
        List<Stop> chain = stops.stream()
                .filter(stop -> !stop.scales() || stop.level() == 0)
                .toList();
        for (Stop stop : stops) {
            if (stop.scales() && stop.level() == 0) {
                Box band = plot.region(stop.column() - 0.8, 0, stop.column() + 0.8, Math.max(1, top));
                sheet.fill(
                        sheet.theme().rule(),
                        band.inset(0, -0.7 * sheet.em(), 0, -0.7 * sheet.em()).rounded(5));
            } else if (stop.scales()) {
                IntSummaryStatistics own = chain.stream()
                        .filter(other -> other.level() == stop.level())
                        .mapToInt(Stop::column)
                        .summaryStatistics();
                sheet.line(
                        stop.first() < taken ? done : ahead,
                        plot.px(own.getMin()),
                        plot.py(stop.level()),
                        plot.px(own.getMax()),
                        plot.py(stop.level()));
            }
        }
        int passed = (int) chain.stream().filter(stop -> stop.first() < taken).count();
        sheet.draw(
                ahead,
                plot.path(
                        chain.size(),
                        k -> chain.get(k).column(),
                        k -> chain.get(k).level()));
        sheet.draw(
                done,
                plot.path(passed, k -> chain.get(k).column(), k -> chain.get(k).level()));
    }

    private static Optional<Stop> stopAt(List<Stop> stops, long index) {
        return stops.stream().filter(stop -> stop.holds(index)).findFirst();
    }

    private void pointAt(Sheet sheet, Plot plot, List<Stop> stops, double radius) {
        sheet.locate(
                plot.box().inset(-sheet.em()),
                (x, y) -> stops.stream()
                        .min(Comparator.comparingDouble(
                                stop -> Math.hypot(plot.px(stop.column()) - x, plot.py(stop.level()) - y)))
                        .map(stop -> new Target.Time(
                                start + stop.first() + 1,
                                "Step " + Numbers.count(stop.first() + 1) + ": " + name(stop.step()))));
        sheet.hovered(Target.Time.class)
                .flatMap(time -> stopAt(stops, time.position() - start - 1))
                .ifPresent(stop -> sheet.draw(
                        sheet.muted().sized(0.5),
                        Mark.CIRCLE.at(plot.px(stop.column()), plot.py(stop.level()), radius + 0.35 * sheet.em())));
    }

    @Override
    public Table data() {
        return Table.of(
                List.of("step", "kind", "level"),
                IntStream.range(0, (int) Math.min(MOST_ROWS, schedule.size())),
                k -> List.of(
                        k + 1, schedule.get(k).action().kind(), schedule.get(k).level()));
    }

    @Override
    public String description() {
        return "The cycle has " + Numbers.count(schedule.size(), "step") + " on " + Numbers.count(top + 1, "level")
                + ", of which " + taken + " are taken."
                + (taken == 0 ? "" : " The last was " + name(schedule.get(taken - 1)) + ".");
    }

    @Override
    public boolean moves() {
        return true;
    }
}
