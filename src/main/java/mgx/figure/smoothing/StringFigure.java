package mgx.figure.smoothing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mgx.experiment.file.Table;
import mgx.experiment.run.Problem;
import mgx.experiment.run.Run;
import mgx.experiment.timeline.Field;
import mgx.experiment.timeline.Moment;
import mgx.experiment.timeline.Snapshot;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Legend;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.figure.space.Curve;
import mgx.figure.space.Panel;
import mgx.figure.view.SecondRun;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Space;

/** The load on a string, the shape that it takes, and how near one or two methods have come for the same work. */
public final class StringFigure implements Figure {
    private static final double LOAD_SHARE = 0.34;

    private final Field load;
    private final Field solution;
    private final double loadLimit;
    private final double work;
    private final List<Attempt> attempts = new ArrayList<>();

    /** A method's approximation, with its error as a share of the solution. */
    private record Attempt(String name, Field shape, double error) {
        String words() {
            return name + (Double.isNaN(error) ? "" : ": error " + percent());
        }

        private String percent() {
            return error < 1e-4 ? "under 0.01%" : Numbers.significant(100 * error, 2) + "%";
        }
    }

    public StringFigure(Subject subject) {
        Problem problem = subject.lab().setup().problem();
        if (!subject.experiment().onGrid() || problem.space().dimension() != 1) {
            throw new InputException("Only a problem in 1D is a string.");
        }
        load = new Field(problem.space(), problem.f());
        solution = new Field(problem.space(), problem.solution());
        loadLimit = subject.view().find(ViewKeys.FIELD_SCALE).orElse(Scale.roundUp(load.peak()));
        Moment moment = subject.moment();
        Run run = subject.computeOrAwait(subject.lab().run());
        work = run.history()
                .get(subject.positions().completedAt(moment.position()))
                .work();
        add(SecondRun.ownName(subject), moment.fine().after());
        SecondRun.of(subject).ifPresent(second -> {
            long done = subject.computeOrAwait(second.lab().run()).history().stream()
                            .filter(iterate -> iterate.work() <= work + 1e-9)
                            .count()
                    - 1;
            add(
                    second.name(),
                    second.lab()
                            .moment(second.lab().positions().endOf((int) done))
                            .fine()
                            .after());
        });
    }

    private void add(String name, Snapshot state) {
        double size = state.space().norm(solution.values());
        attempts.add(new Attempt(
                name, state.approximation(), size > 0 ? state.error().norm() / size : Double.NaN));
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Box top = box.top(LOAD_SHARE * box.height());
        paintLoad(sheet, sheet.heading(sheet.ink(), "The load f. Drag here to draw your own.", top, Sheet.LEFT));
        paintShapes(sheet, sheet.heading(sheet.ink(), heading(), box.below(top.height()), Sheet.LEFT));
    }

    private String heading() {
        return work == 0
                ? "The shape u."
                : "The shape u, after the work of " + Numbers.count(Math.round(work), "sweep") + ".";
    }

    private void paintLoad(Sheet sheet, Box area) {
        Plot plot = Plot.axes(sheet, area, Curve.axis("", load.space()), Scale.signed("", loadLimit));
        plot.level(sheet, sheet.muted().sized(0.4), 0);
        Space space = load.space();
        int stride = (int) Math.ceil(4 * space.size() / plot.box().width());
        for (int node = 0; node < space.size(); node += stride) {
            double x = plot.px(space.x(node));
            sheet.line(Pen.of(sheet.theme().series(2)), x, plot.py(0), x, plot.py(load.values()[node]));
        }
        sheet.locate(
                plot.box().inset(-6),
                (x, y) -> Optional.of(new Target.Load(
                        plot.xAt(x), Math.max(-loadLimit, Math.min(loadLimit, plot.yAt(y))), loadLimit)));
    }

    private void paintShapes(Sheet sheet, Box area) {
        Pen truth = Pen.of(sheet.theme().tint(sheet.theme().muted(), 0.4)).sized(3.5);
        List<Legend.Item> items = new ArrayList<>(List.of(new Legend.Item("Solution", truth, Mark.NONE)));
        for (int k = 0; k < attempts.size(); k++) {
            items.add(new Legend.Item(attempts.get(k).words(), pen(sheet, k), Mark.NONE));
        }
        double limit = Scale.roundUp(solution.peak());
        boolean sags = DoubleStream.of(solution.values()).anyMatch(value -> value < -0.01 * limit);
        Plot plot = Plot.axes(
                sheet,
                Legend.top(sheet, area, items),
                Curve.axis("x", load.space()),
                Scale.linear("", (sags ? -1.06 : -0.06) * limit, 1.06 * limit));
        sheet.clipped(plot.box(), () -> {
            Curve.line(sheet, plot, solution.space(), node -> solution.values()[node], truth);
            for (int k = 0; k < attempts.size(); k++) {
                Field shape = attempts.get(k).shape();
                Curve.line(sheet, plot, shape.space(), node -> shape.values()[node], pen(sheet, k));
            }
        });
        sheet.offer(plot);
    }

    private static Pen pen(Sheet sheet, int attempt) {
        return Pen.of(sheet.theme().series(attempt)).dashed(attempt == 0 ? Pen.Dash.SOLID : Pen.Dash.DASHED);
    }

    @Override
    public Table data() {
        return Panel.data(Stream.concat(
                        Stream.of(Panel.still("Load", load, loadLimit, 0), Panel.still("Solution", solution, 1, 0)),
                        attempts.stream().map(attempt -> Panel.still(attempt.name(), attempt.shape(), 1, 0)))
                .toList());
    }

    @Override
    public String description() {
        return attempts.stream().map(Attempt::words).collect(joining(". ", heading() + " ", "."));
    }
}
