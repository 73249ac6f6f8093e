package mgx.figure.grids;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mgx.experiment.file.Table;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Sheet;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.amg.Splitting;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.operator.Operator;
import mgx.numerics.transfer.Transfer;

/** The stencils at a vertex. */
public final class Stars implements Figure {
    private final List<Star> stars;
    private final String remark;

    private Stars(List<Star> stars, String remark) {
        this.stars = stars;
        this.remark = remark;
    }

    /** The selected vertex's row of R, and its rows of the two coarse operators. */
    public static Figure of(Subject subject) {
        Selection at = Selection.of(subject);
        if (!at.space().isUnknown(at.node())) {
            throw new InputException(
                    "This point of the boundary has a given value, and so no row of its own. Click an inner "
                            + at.space().nodeName() + ".");
        }
        int depth = at.depth(at.level());
        double unit = at.unit(at.level());
        if (!at.hasFiner()) {
            return new Stars(
                    List.of(Star.ofRow(
                            "Row of A" + at.unitName(), at.hierarchy().operator(at.level()), at.node(), unit, depth)),
                    "Nothing is restricted to the finest level.");
        }
        String coarseUnit = at.unitName().replace('h', 'H');
        List<Star> stars = new ArrayList<>(
                List.of(restriction(at), Star.ofRow("R A P" + coarseUnit, at.galerkin(), at.node(), unit, depth)));
        at.rediscretized(at.level())
                .ifPresent(a -> stars.add(Star.ofRow("Rediscretised" + coarseUnit, a, at.node(), unit, depth)));
        boolean same = stars.size() == 3
                && stars.get(1).weights().keySet().equals(stars.get(2).weights().keySet())
                && stars.get(1).weights().entrySet().stream()
                        .allMatch(entry -> Math.abs(entry.getValue()
                                        - stars.get(2).weights().getOrDefault(entry.getKey(), 0.0))
                                < 1e-10 * Math.abs(entry.getValue()));
        // Decimals need the room.
        boolean decimals = stars.get(1).weights().values().stream()
                .anyMatch(weight -> Numbers.neat(weight).length() > 5);
        return new Stars(
                // The two rows to compare stand side by side.
                stars.size() < 3 || (same && decimals)
                        ? stars.subList(0, 2)
                        : List.of(stars.get(1), stars.get(2), stars.get(0)),
                stars.size() < 3 || !subject.get(ViewKeys.FORESIGHT)
                        ? ""
                        : same ? "R A P equals the rediscretised row." : "R A P differs from the rediscretised row.");
    }

    private static Star restriction(Selection at) {
        Map<Integer, Double> weights = new TreeMap<>();
        at.hierarchy().transfer(at.fine()).forEachRestricted(at.node(), weights::put);
        return at.around("Row of R", weights);
    }

    /** How algebraic multigrid interpolates a fine node of the finest level. */
    public static Figure interpolation(Subject subject) {
        Hierarchy h = subject.whole().algebraic().hierarchy();
        if (h.size() < 2) {
            throw new InputException("This matrix is too small, or too weakly coupled, to be coarsened.");
        }
        Operator a = h.operator(h.top());
        Transfer transfer = h.transfer(h.top());
        Splitting splitting = subject.whole().splitting();
        int node = SplittingFigure.chosenNode(subject);
        Map<Integer, Double> weights = new TreeMap<>();
        transfer.prolongation().forEachEntry(node, (coarse, weight) -> weights.put(transfer.fineNode(coarse), weight));
        return new Stars(
                List.of(
                        Star.ofRow(
                                "Its row of A" + (subject.experiment().onMatrix() ? "" : " × h²"),
                                a,
                                node,
                                Math.pow(a.space().spacing(), 2),
                                0),
                        new Star("Its row of P", a.space(), node, weights, 1)),
                "The chosen node"
                        + (splitting.isCoarse(node)
                                ? " ends as a coarse node, and keeps its value."
                                : " ends as a fine node, and is interpolated from its strong coarse neighbours."));
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Box area = sheet.footnote(remark, box);
        for (int k = 0; k < stars.size(); k++) {
            stars.get(k)
                    .paint(
                            sheet,
                            stars.get(k).space().dimension() == 1
                                    ? area.row(k, stars.size())
                                    : area.tile(k, stars.size(), sheet.em())
                                            .above(Math.max(0, area.height() / 25 - sheet.em() / 2)));
        }
    }

    @Override
    public Table data() {
        return new Table(
                List.of("stencil", "x", "y", "weight"),
                stars.stream()
                        .flatMap(star -> star.weights().entrySet().stream()
                                .map(entry -> List.<Object>of(
                                        star.title(),
                                        star.space().x(entry.getKey()),
                                        star.space().y(entry.getKey()),
                                        entry.getValue())))
                        .toList());
    }

    @Override
    public String description() {
        return stars.stream()
                .map(star -> star.title() + ": "
                        + star.weights().values().stream().map(Numbers::neat).collect(joining(", ")))
                .collect(joining(". ", "", ". " + remark));
    }
}
