package mgx.figure.grids;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.MethodKeys;
import mgx.experiment.file.Table;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Legend;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.figure.paint.Theme;
import mgx.figure.space.MeshLines;
import mgx.figure.space.Viewport;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Lazy;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.SparseMatrix;
import mgx.numerics.smoother.RedBlack;

/** The meshes of the levels, with their vertices told apart. All levels share one zoom. */
public final class MeshFigure implements Figure {
    private static final double CLOSEST_DOTS = 7;

    /** An adaptive mesh has so many levels that some are skipped. */
    private static final int MOST_LAYERS = 9;

    /** A level with what colours its vertices. */
    private record Layer(
            int level, Space space, Lazy<BitSet> coarse, Lazy<int[]> colours, Optional<SparseMatrix> edges) {}

    private final Selection selection;
    private final List<Layer> layers;
    private final View view;
    private final boolean polar;
    private final boolean joins;
    private final Optional<Along> lines;

    public MeshFigure(Subject subject) {
        selection = Selection.of(subject);
        view = subject.view();
        polar = subject.polar();
        Experiment e = subject.experiment();
        lines = Optional.of(e.get(MethodKeys.LINES)).filter(axis -> MethodKeys.LINES.appliesTo(e));
        joins = GridKeys.conditions(e).contains(Boundary.PERIODIC) && !GridKeys.onCells(e);
        Hierarchy h = selection.hierarchy();
        int high = view.get(ViewKeys.ARRANGEMENT) == ViewKeys.Arrangement.PAIR ? selection.fine() : h.top();
        int low = switch (view.get(ViewKeys.ARRANGEMENT)) {
            case PAIR -> Math.max(0, high - 1);
            case FINEST -> high;
            case ALL, STACK -> 0;
        };
        int stride = e.isAdaptive() ? 1 + (high - low) / MOST_LAYERS : 1;
        layers = IntStream.iterate(high, level -> level >= low, level -> level - 1)
                .filter(level -> (high - level) % stride == 0)
                .mapToObj(level -> new Layer(
                        level,
                        h.space(level),
                        new Lazy<>(() -> coarseNodes(h, level)),
                        new Lazy<>(() -> RedBlack.colours(h.operator(level))),
                        Optional.of(h.operator(level))
                                .filter(a -> !a.space().hasGeometry())
                                .map(Operator::matrix)))
                .toList();
    }

    private static BitSet coarseNodes(Hierarchy h, int level) {
        BitSet coarse = new BitSet();
        // No coarse cell has its centre in a fine one, and no coarse edge its middle.
        IntStream.range(
                        0,
                        level == 0 || h.space(level - 1).isCellCentred() || h.space(level) instanceof EdgeGrid
                                ? 0
                                : h.space(level - 1).size())
                .forEach(node -> coarse.set(h.transfer(level).fineNode(node)));
        return coarse;
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Theme theme = sheet.theme();
        Box area = Legend.top(
                sheet,
                sheet.footnote(joins ? "Across a periodic side, the last vertex is the first one again." : "", box),
                legend(theme));
        boolean rows = layers.get(0).space().dimension() == 1;
        boolean stacked = !rows && view.get(ViewKeys.ARRANGEMENT) == ViewKeys.Arrangement.STACK;
        for (int k = 0; k < layers.size(); k++) {
            Layer layer = layers.get(k);
            Box cell = rows || stacked ? area.row(k, layers.size()) : area.tile(k, layers.size(), 1.5 * sheet.em());
            Box clip = rows || stacked ? cell.inset(9 * sheet.em(), 0, 0, 0) : cell.inset(2, 1.5 * sheet.em(), 2, 2);
            Viewport fitted = Viewport.of(layers.get(0).space(), clip.inset(6), polar);
            if (stacked) {
                fitted = new Viewport(
                        clip.centred(Math.min(clip.width() - 12, 6 * clip.height()), clip.height() - 10),
                        fitted.world(),
                        polar,
                        0.3);
            }
            Pen pen = Pen.of(theme.series(selection.depth(layer.level())));
            String name = "ℓ " + layer.level() + ": " + layer.space().describe();
            if (rows || stacked) {
                Box label = new Box(cell.x(), cell.centreY() - 0.7 * sheet.em(), 8.8 * sheet.em(), 1.4 * sheet.em());
                sheet.text(pen, sheet.fitting(pen, label.width(), name, "ℓ " + layer.level()), label, Sheet.LEFT);
            } else {
                double top =
                        view.get(ViewKeys.ZOOM) > 1 ? cell.y() : fitted.box().y() - 1.5 * sheet.em() - 6;
                sheet.text(
                        pen,
                        sheet.fitting(
                                pen,
                                cell.width() - 4,
                                name
                                        + (MeshLines.resolves(zoomed(fitted), layer.space())
                                                ? ""
                                                : sheet.isOnScreen() ? ", zoom in" : ""),
                                name,
                                "ℓ " + layer.level()),
                        new Box(cell.x(), top, cell.width(), 1.5 * sheet.em()),
                        Sheet.CENTRE);
            }
            Viewport whole = fitted;
            if (view.get(ViewKeys.ZOOM) == 1 && !rows) {
                whole.offer(sheet);
            }
            sheet.clipped(clip, () -> paintLayer(sheet, layer, zoomed(whole), clip));
            sheet.locate(
                    clip,
                    (x, y) -> Optional.of(new Target.Atlas(whole.box(), vertexAt(sheet, layer, zoomed(whole), x, y))));
        }
    }

    private List<Legend.Item> legend(Theme theme) {
        Layer finest = layers.get(0);
        Color own = theme.series(selection.depth(finest.level()));
        List<Legend.Item> items = new ArrayList<>();
        if (view.get(ViewKeys.RED_BLACK)) {
            items.add(Legend.Item.of("Red", theme.alarm(), Mark.CIRCLE));
            items.add(Legend.Item.of("Black", theme.ink(), Mark.DIAMOND));
            int colours = 1
                    + layers.stream()
                            .flatMapToInt(layer -> IntStream.of(layer.colours().get()))
                            .max()
                            .orElse(0);
            IntStream.range(2, Math.min(8, colours))
                    .forEach(k -> items.add(Legend.Item.of("Colour " + (k + 1), theme.series(k - 2), Mark.DIAMOND)));
        } else if (selection.space() instanceof EdgeGrid) {
            items.add(Legend.Item.of("Middle of an edge, with its unknown", own, Mark.DIAMOND));
        } else if (selection.space().isCellCentred()) {
            items.add(Legend.Item.of("Centre of a cell", own, Mark.DIAMOND));
        } else {
            items.add(Legend.Item.of("Also on the next coarser level", theme.ink(), Mark.CIRCLE));
            items.add(Legend.Item.of("New on this level", own, Mark.DIAMOND));
        }
        if (finest.space().unknowns().count() < finest.space().size()) {
            items.add(Legend.Item.of("Boundary", theme.tint(theme.muted(), 0.8), Mark.SQUARE));
        }
        lines.ifPresent(axis -> items.add(new Legend.Item(
                "Lines solved at once", Pen.of(theme.tint(theme.series(0), 0.6)).sized(1.2), Mark.NONE)));
        return items;
    }

    private Viewport zoomed(Viewport fitted) {
        return fitted.zoomed(view);
    }

    private static Optional<Target.Vertex> vertexAt(Sheet sheet, Layer layer, Viewport port, double x, double y) {
        Space space = layer.space();
        return !MeshLines.resolves(port, space)
                ? Optional.empty()
                : Optional.of(port.nearest(space, x, y))
                        .filter(node ->
                                Math.hypot(port.px(space, node) - x, port.py(space, node) - y) < 1.5 * sheet.em())
                        .map(node -> new Target.Vertex(layer.level(), node, space.place(node)));
    }

    private void paintLayer(Sheet sheet, Layer layer, Viewport port, Box clip) {
        Theme theme = sheet.theme();
        Space space = layer.space();
        Color colour = theme.series(selection.depth(layer.level()));
        MeshLines.paint(sheet, port, clip, space, theme.tint(colour, 0.55));
        layer.edges()
                .ifPresent(matrix -> MeshLines.couplings(
                        sheet,
                        port,
                        clip,
                        space,
                        matrix,
                        Pen.of(theme.tint(colour, 0.4)).sized(0.5)));
        for (int parity = 0; lines.isPresent() && parity < 2; parity++) {
            MeshLines.alternateLines(
                    sheet,
                    port,
                    clip,
                    space instanceof EdgeGrid edges ? edges.grid() : (Grid) space,
                    lines.get(),
                    parity,
                    Pen.of(theme.tint(colour, parity == 0 ? 0.85 : 0.45))
                            .sized(Math.min(1.2, 0.5 + port.pitch(space) / 16)));
        }
        double radius = Math.min(
                Math.max(3.6, Math.min(7, 0.1 * port.pitch(space)))
                        * sheet.style().lines(),
                0.24 * port.pitch(space));
        int[] visible = port.pitch(space) < (space.dimension() == 1 ? CLOSEST_DOTS / 2 : CLOSEST_DOTS)
                ? new int[0]
                : port.within(space, clip).limit(2L * MeshLines.FEW + 1).toArray();
        BitSet crowded = port.crowded(space, radius);
        for (int k = 0; visible.length <= 2 * MeshLines.FEW && k < visible.length; k++) {
            int node = visible[k];
            boolean colouring = view.get(ViewKeys.RED_BLACK);
            int kind = colouring
                    ? layer.colours().get()[node]
                    : layer.coarse().get().get(node) ? 0 : 1;
            Color paint = kind == 0
                    ? (colouring ? theme.alarm() : theme.ink())
                    : !colouring ? colour : kind == 1 ? theme.ink() : theme.series(kind - 2);
            Color shown = space.isUnknown(node) ? paint : theme.tint(theme.muted(), 0.8);
            Shape mark = (!space.isUnknown(node) ? Mark.SQUARE : kind == 0 ? Mark.CIRCLE : Mark.DIAMOND)
                    .at(port.px(space, node), port.py(space, node), kind == 0 ? radius : 0.8 * radius);
            if (!crowded.get(node)) {
                sheet.fill(shown, mark);
            }
        }
        Stream<Target.Vertex> pointed = Stream.concat(
                sheet.hovered(Target.Vertex.class).stream(),
                sheet.hovered(Target.Entry.class).stream().flatMap(entry -> Stream.of(entry.row(), entry.column())));
        pointed.filter(vertex -> vertex.level() == layer.level() && vertex.node() < space.size())
                .forEach(vertex -> sheet.faded(
                        0.5,
                        () -> sheet.dot(
                                colour,
                                port.px(space, vertex.node()),
                                port.py(space, vertex.node()),
                                0.9 * sheet.em())));
        if (layer.level() == selection.level()) {
            sheet.ring(port.px(space, selection.node()), port.py(space, selection.node()), 0.6 * sheet.em());
        }
    }

    @Override
    public Table data() {
        return Table.concatenated(
                List.of("level", "node", "x", "y", "unknown", "on_coarser_level"),
                layers,
                layer -> layer.space().size(),
                (layer, node) -> List.of(
                        layer.level(),
                        node,
                        layer.space().x(node),
                        layer.space().y(node),
                        layer.space().isUnknown(node),
                        layer.coarse().get().get(node)));
    }

    @Override
    public String description() {
        return layers.stream()
                .map(layer ->
                        "level " + layer.level() + " with " + layer.space().describe())
                .collect(joining(", ", "Meshes: ", "."));
    }
}
