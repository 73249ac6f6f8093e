package mgx.figure.adaptive;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;
import mgx.experiment.timeline.RoundMoment;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Legend;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.figure.paint.Theme;
import mgx.figure.space.HeatMap;
import mgx.figure.space.MeshLines;
import mgx.figure.space.Triangles;
import mgx.figure.space.Viewport;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Numbers;
import mgx.numerics.adaptive.Round;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Bisection;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Triangulation;

/** The mesh of a round, coloured by what its last step found. A click marks a triangle. */
public final class AdaptationFigure implements Figure {
    private final RoundMoment moment;
    private final Round round;
    private final View view;
    private final BitSet closure;

    public AdaptationFigure(Subject subject) {
        moment = subject.roundMoment();
        round = moment.round();
        view = subject.view();
        closure = showsMarks() ? moment.closure() : new BitSet();
    }

    private boolean showsMarks() {
        return moment.phase() == RoundMoment.Phase.MARK || moment.phase() == RoundMoment.Phase.REFINE;
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        // While a lesson's question holds the run, a click marks nothing.
        String marking = view.get(ViewKeys.FORESIGHT) ? "Click a triangle to mark it. " : "";
        Box room = sheet.footnote(marking + "The wheel zooms.", box);
        Legend.top(sheet, room, legend(sheet.theme()));
        // The mesh keeps its place through the steps, whether they have a legend or a colour bar.
        Box area = room.inset(2, 1.8 * sheet.em(), Legend.barWidth(sheet), 4);
        Viewport fitted = Viewport.of(round.mesh(), area.inset(2), false);
        Viewport port = fitted.zoomed(view);
        Box clip = view.get(ViewKeys.ZOOM) > 1 ? area : fitted.box().inset(-2);
        colourMap(sheet.theme()).ifPresent(map -> Legend.bar(sheet, clip, map, value -> Numbers.significant(value, 2)));
        if (view.get(ViewKeys.ZOOM) == 1) {
            fitted.offer(sheet);
        }
        sheet.clipped(clip, () -> paintMesh(sheet, port, clip));
        sheet.locate(clip, (x, y) -> Optional.of(new Target.Atlas(fitted.box(), triangleAt(port.at(x, y)))));
    }

    private Optional<ColourMap> colourMap(Theme theme) {
        return switch (moment.phase()) {
            case SOLVE -> Optional.of(theme.signed(Scale.roundUp(Arithmetic.largest(round.solution()))));
            case ESTIMATE ->
                Optional.of(theme.rising(0, Scale.roundUp(Math.sqrt(Arithmetic.largest(round.squares())))));
            case START, MARK, REFINE -> Optional.empty();
        };
    }

    private List<Legend.Item> legend(Theme theme) {
        List<Legend.Item> items = new ArrayList<>();
        if (showsMarks()) {
            items.add(Legend.Item.ofArea("Marked", marked(theme)));
            if (!round.byHand().isEmpty()) {
                items.add(Legend.Item.ofArea("By hand", byHand(theme)));
            }
            items.add(Legend.Item.ofArea("Closure", closed(theme)));
            if (moment.phase() == RoundMoment.Phase.REFINE) {
                items.add(new Legend.Item("New edges", Pen.of(theme.alarm()).sized(0.6), Mark.NONE));
            }
        }
        return items;
    }

    private static Color marked(Theme theme) {
        return theme.tint(theme.series(1), 0.5);
    }

    private static Color byHand(Theme theme) {
        return theme.tint(theme.series(2), 0.6);
    }

    private static Color closed(Theme theme) {
        return theme.tint(theme.series(0), 0.3);
    }

    private Color colour(Theme theme, int triangle) {
        if (showsMarks() && round.marked().get(triangle)) {
            return round.byHand().get(triangle) ? byHand(theme) : marked(theme);
        }
        return closure.get(triangle) ? closed(theme) : theme.tint(theme.rule(), 0.3);
    }

    private void paintMesh(Sheet sheet, Viewport port, Box clip) {
        Theme theme = sheet.theme();
        Mesh mesh = round.mesh();
        Optional<ColourMap> map = colourMap(theme);
        if (moment.phase() == RoundMoment.Phase.SOLVE) {
            HeatMap.interpolated(sheet, port, clip, mesh, node -> round.solution()[node], map.orElseThrow());
        } else {
            int[] colours = IntStream.range(0, round.squares().length)
                    .map(t -> map.isPresent()
                            ? map.get().rgb(Math.sqrt(round.squares()[t]))
                            : colour(theme, t).getRGB())
                    .toArray();
            Triangles.fill(sheet, port, clip, mesh, t -> colours[t]);
        }
        Color lines = moment.phase() == RoundMoment.Phase.REFINE ? theme.ink() : theme.tint(theme.ink(), 0.75);
        if (moment.phase() == RoundMoment.Phase.REFINE) {
            sheet.faded(
                    sheet.phase(),
                    () -> MeshLines.paint(sheet, port, clip, moment.shown().mesh(), theme.alarm()));
        }
        sheet.faded(map.isPresent() ? 0.6 : 1, () -> MeshLines.paint(sheet, port, clip, mesh, lines));
        sheet.hovered(Target.Triangle.class)
                .filter(under -> under.mesh().equals(moment.shown().mesh()))
                .ifPresent(under -> sheet.draw(sheet.ink(), Triangles.outline(port, under.mesh(), under.triangle())));
    }

    private Optional<Target.Triangle> triangleAt(Point2D point) {
        Round shown = moment.shown();
        boolean estimated = moment.phase() == RoundMoment.Phase.ESTIMATE || moment.phase() == RoundMoment.Phase.MARK;
        return shown.mesh().triangulation().holding(point.getX(), point.getY()).stream()
                .mapToObj(t -> new Target.Triangle(
                        shown.mesh(), t, estimated ? "Estimate " + Numbers.brief(Math.sqrt(shown.squares()[t])) : ""))
                .findFirst();
    }

    @Override
    public Optional<String> title() {
        int mesh = moment.index();
        return Optional.of(
                switch (moment.phase()) {
                    case START -> "Mesh 0";
                    case SOLVE -> "Solve: u on mesh " + mesh;
                    case ESTIMATE -> "Estimate on mesh " + mesh + ": η = " + Numbers.brief(round.estimate());
                    case MARK -> "Mark on mesh " + mesh;
                    case REFINE ->
                        "Refine: mesh " + (mesh + 1) + ", "
                                + Numbers.count(moment.shown().mesh().unknowns().count(), "unknown");
                });
    }

    @Override
    public Table data() {
        Triangulation triangles = round.mesh().triangulation();
        Bisection bisection = round.bisection();
        return Table.of(
                List.of("mesh", "triangle", "x", "y", "area", "estimate", "marked", "cut"),
                IntStream.range(0, triangles.triangles()),
                t -> List.of(
                        moment.index(),
                        t,
                        triangles.centre(triangles.x(), t),
                        triangles.centre(triangles.y(), t),
                        triangles.area(t),
                        Math.sqrt(round.squares()[t]),
                        round.marked().get(t),
                        bisection.isCut(t)));
    }

    @Override
    public String description() {
        return moment.caption();
    }

    @Override
    public String writing() {
        return title().orElseThrow();
    }

    @Override
    public boolean moves() {
        return moment.phase() == RoundMoment.Phase.REFINE;
    }
}
