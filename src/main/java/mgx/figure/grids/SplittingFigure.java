package mgx.figure.grids;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import mgx.experiment.file.Table;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Legend;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.figure.paint.Theme;
import mgx.figure.space.HeatMap;
import mgx.figure.space.MeshLines;
import mgx.figure.space.Viewport;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.amg.Splitting;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.SparseMatrix;

/** The graph of strong couplings, with the nodes that so many choices have made coarse and fine. */
public record SplittingFigure(
        Space space, SparseMatrix a, Splitting splitting, int choices, OptionalInt chosen, boolean polar)
        implements Figure {
    private static final int MOST_NODES = 300_000;

    public static SplittingFigure of(Subject subject) {
        Operator a = subject.whole().setup().problem().operator();
        if (a.space().size() > MOST_NODES) {
            throw new InputException("The splitting is drawn for up to " + Numbers.count(MOST_NODES) + " nodes.");
        }
        Splitting splitting = subject.whole().splitting();
        return new SplittingFigure(
                a.space(),
                a.matrix(),
                splitting,
                (int) Math.min(
                        splitting.choices(), subject.clock() == Clock.CHOICES ? subject.position() : Long.MAX_VALUE),
                subject.get(ViewKeys.ARITHMETIC) ? OptionalInt.of(chosenNode(subject)) : OptionalInt.empty(),
                subject.polar());
    }

    /** The node whose rows are shown: the one that was clicked, or else a fine one near the middle. */
    static int chosenNode(Subject subject) {
        Space space = subject.whole().setup().space();
        Splitting splitting = subject.whole().splitting();
        int middle = space.middle();
        return subject.view()
                .find(ViewKeys.NODE)
                .filter(node -> subject.get(ViewKeys.LEVEL) == Target.Vertex.FINEST
                        && node < space.size()
                        && space.isUnknown(node.intValue()))
                .map(Long::intValue)
                .orElseGet(() -> space.unknowns().stream()
                        .filter(node -> node >= middle && !splitting.isCoarse(node))
                        .findFirst()
                        .orElse(middle));
    }

    private long count(Splitting.Role role, int after) {
        return space.unknowns().stream()
                .filter(node -> splitting.role(node, after) == role)
                .count();
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Theme theme = sheet.theme();
        Color undecided = theme.tint(theme.muted(), 0.8);
        Pen strong = Pen.of(theme.tint(theme.muted(), 0.8)).sized(space.size() <= MeshLines.FEW / 4 ? 1.1 : 0.6);
        // Many dark lines would hide the nodes.
        Pen weak = Pen.of(space.size() <= MeshLines.FEW / 4 ? theme.tint(theme.muted(), 0.45) : theme.rule())
                .sized(0.4);
        List<Legend.Item> items = new ArrayList<>(List.of(
                Legend.Item.of("Coarse", theme.series(1), Mark.SQUARE),
                Legend.Item.of("Fine", theme.series(0), Mark.CIRCLE),
                Legend.Item.of("Undecided", undecided, Mark.DIAMOND),
                new Legend.Item("Strong", strong, Mark.NONE),
                new Legend.Item("Weak", weak, Mark.NONE)));
        if (chosen.isPresent()) {
            items.add(Legend.Item.of("Chosen node", theme.annotation(), Mark.FRAME));
        }
        Box area = Legend.top(sheet, box, items);
        Viewport port = Viewport.of(space, area.inset(10), polar);
        port.offer(sheet);
        if (MeshLines.resolves(port, space)) {
            MeshLines.couplings(sheet, port, area, space, a, weak);
            MeshLines.couplings(sheet, port, area, space, splitting.strong(), strong);
        }
        List<Color> colours = List.of(undecided, theme.series(0), theme.series(1));
        IntUnaryOperator role = node -> switch (splitting.role(node, choices)) {
            case UNDECIDED -> 0;
            case FINE -> 1;
            case COARSE -> 2;
        };
        if (space.size() > 2 * MeshLines.FEW && space.dimension() == 2) {
            HeatMap.paint(
                    sheet,
                    port,
                    space,
                    role::applyAsInt,
                    ColourMap.of(0, 2, colours.stream().mapToInt(Color::getRGB).toArray()));
        } else {

            double radius = Math.max(1.2, Math.min(0.5 * sheet.em(), 0.26 * port.pitch(space)));
            BitSet crowded = port.crowded(space, radius);
            space.unknowns().stream()
                    .filter(node -> !crowded.get(node))
                    .limit(2L * MeshLines.FEW)
                    .forEach(node -> {
                        int kind = role.applyAsInt(node);
                        Shape mark = List.of(Mark.DIAMOND, Mark.CIRCLE, Mark.SQUARE)
                                .get(kind)
                                .at(port.px(space, node), port.py(space, node), radius * (0.7 + 0.3 * kind));
                        if (polar || space.isGraded()) {
                            sheet.fillApart(colours.get(kind), mark);
                        } else {
                            sheet.fill(colours.get(kind), mark);
                        }
                    });
        }
        chosen.ifPresent(node -> sheet.fill(
                theme.annotation(), Mark.FRAME.at(port.px(space, node), port.py(space, node), 0.65 * sheet.em())));
        if (choices > 0) {
            int node = splitting.chosen(choices - 1);
            sheet.ring(port.px(space, node), port.py(space, node), sheet.between(2.2, 1) * sheet.em());
        }
        sheet.locate(
                area,
                (x, y) -> Optional.of(port.nearest(space, x, y))
                        .filter(space::isUnknown)
                        .map(node -> new Target.Vertex(Target.Vertex.FINEST, node, space.place(node))));
    }

    @Override
    public Table data() {
        return Table.of(
                List.of("node", "x", "y", "role"),
                space.unknowns().stream(),
                node -> List.of(
                        node,
                        space.x(node),
                        space.y(node),
                        splitting.role(node, choices).name().toLowerCase(Locale.ROOT)));
    }

    @Override
    public String description() {
        if (choices == 0) {
            return "No node is coarse yet. The first choice is the node on which most others depend strongly. Press Play, or → for one choice.";
        }
        String totals = " Now " + Numbers.count(count(Splitting.Role.COARSE, choices)) + " are coarse, "
                + Numbers.count(count(Splitting.Role.FINE, choices)) + " fine and "
                + Numbers.count(count(Splitting.Role.UNDECIDED, choices)) + " undecided.";
        return "Choice " + Numbers.count(choices)
                + (choices > splitting.firstPass()
                        ? ", in the second pass: two strongly coupled fine nodes shared no coarse one, so this node becomes coarse."
                        : ": this node has the largest measure, " + splitting.measure(choices - 1)
                                + ", so it becomes coarse, which makes "
                                + Numbers.count(
                                        count(Splitting.Role.FINE, choices) - count(Splitting.Role.FINE, choices - 1),
                                        "neighbour")
                                + " fine.")
                + totals;
    }

    @Override
    public boolean moves() {
        return space.size() <= MeshLines.FEW;
    }
}
