package mgx.figure.cycle;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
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
import mgx.numerics.cycle.Schedule;
import mgx.numerics.cycle.Step;

/**
 * The steps of the current iteration, each at the height of its level.
 *
 * @param start the position before its first step
 */
public record CycleFigure(Schedule schedule, int top, long start, long taken) implements Figure {
    private static final double CLOSEST = 1.2;
    private static final int MOST_ROWS = 100_000;

    public static CycleFigure of(Subject subject) {
        Moment moment = subject.moment();
        return new CycleFigure(
                subject.lab().setup().solver().schedule(moment.iteration()),
                moment.levels().size() - 1,
                moment.position() - moment.taken(),
                moment.taken());
    }

    private static Mark mark(String kind) {
        return switch (kind) {
            case "smooth" -> Mark.CIRCLE;
            case "residual" -> Mark.DIAMOND;
            case "restrict" -> Mark.DOWN;
            case "solve" -> Mark.SQUARE;
            case "prolong" -> Mark.UP;
            default -> Mark.PLUS;
        };
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        double em = sheet.em();
        Box area = Legend.top(
                sheet,
                box,
                Stream.of("smooth", "residual", "restrict", "solve", "prolong", "correct")
                        .map(kind -> Legend.Item.of(kind, sheet.theme().muted(), mark(kind)))
                        .toList());
        // A schedule too long for the card is shown a page at a time.
        int count = (int) Math.max(1, Math.min(schedule.size(), (long) ((area.width() - 4 * em) / CLOSEST)));
        long first = Math.min(Math.max(0, taken - 1) / count * count, schedule.size() - count);
        area = sheet.footnote(
                count == schedule.size()
                        ? ""
                        : "Steps " + Numbers.count(first + 1) + " to " + Numbers.count(first + count) + " of "
                                + Numbers.count(schedule.size()),
                area);
        Plot plot = new Plot(
                area.inset(2.2 * em, 0.9 * em, 0.3 * em, 0.7 * em),
                Scale.linear("", -0.7, count - 0.3),
                Scale.linear("", top == 0 ? -1 : 0, Math.max(1, top)));
        for (int level = 0; level <= top; level++) {
            plot.level(sheet, Pen.of(sheet.theme().rule()).sized(0.5), level);
            if (plot.box().height() / Math.max(1, top) > em || level % 2 == top % 2) {
                sheet.text(
                        Pen.of(sheet.theme().series(top - level)).sized(0.92),
                        "ℓ " + level,
                        area.x(),
                        plot.py(level),
                        Sheet.LEFT);
            }
        }
        List<Step> steps =
                LongStream.range(first, first + count).mapToObj(schedule::get).toList();
        int done = (int) Math.min(count, taken - first);
        IntToDoubleFunction level = k -> steps.get(k).level();
        sheet.draw(Pen.of(sheet.theme().tint(sheet.theme().muted(), 0.55)).sized(0.6), plot.path(count, k -> k, level));
        sheet.draw(sheet.muted().sized(0.8), plot.path(done, k -> k, level));
        double radius = Math.max(1.6, Math.min(0.55 * em, 0.5 * plot.box().width() / count));
        for (int k = 0; k < count; k++) {
            Color colour = sheet.theme().series(top - steps.get(k).level());
            sheet.fill(
                    k < done ? colour : sheet.theme().tint(colour, 0.6),
                    mark(steps.get(k).action().kind()).at(plot.px(k), plot.py(level.applyAsDouble(k)), radius));
        }
        if (done > 0) {
            int from = Math.max(0, done - 2);
            sheet.ring(
                    plot.px(sheet.between(from, done - 1)),
                    plot.py(sheet.between(level.applyAsDouble(from), level.applyAsDouble(done - 1))),
                    radius + 0.4 * em);
        }
        sheet.locate(
                plot.box().inset(-em),
                (x, y) -> IntStream.range(0, count)
                        .boxed()
                        .min(Comparator.comparingDouble(
                                k -> Math.hypot(plot.px(k) - x, plot.py(level.applyAsDouble(k)) - y)))
                        .map(k -> new Target.Time(
                                start + first + k + 1,
                                "Step " + (first + k + 1) + ": "
                                        + steps.get(k).action().kind() + ", level "
                                        + steps.get(k).level())));
        sheet.hovered(Target.Time.class)
                .map(time -> time.position() - start - first - 1)
                .filter(k -> k >= 0 && k < count)
                .ifPresent(k -> sheet.draw(
                        sheet.muted().sized(0.5),
                        Mark.CIRCLE.at(
                                plot.px(k.intValue()), plot.py(level.applyAsDouble(k.intValue())), radius + 0.4 * em)));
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
                + ", of which " + taken + " are taken.";
    }

    @Override
    public boolean moves() {
        return true;
    }
}
