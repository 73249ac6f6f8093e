package mgx.figure.grids;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.MethodKeys;
import mgx.experiment.run.Setup;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Operator;
import mgx.numerics.transfer.Interpolant;

/** The vertex that the Grids screen looks at. Its level is the coarser one of the pair that is shown. */
public record Selection(Setup setup, int level, int node) {
    /** With no choice made, it is the middle of the finest level whose numbers can still be read. */
    public static Selection of(Subject subject) {
        Setup setup = subject.whole().multilevel().setup();
        Hierarchy h = setup.hierarchy();
        int legible = IntStream.range(0, h.top())
                .filter(level -> h.space(level).unknowns().count() <= mostUnknowns(setup.experiment()))
                .max()
                .orElse(0);
        int level = (int) Math.min(h.top(), subject.view().find(ViewKeys.LEVEL).orElse((long) legible));
        Space space = h.space(level);
        return new Selection(
                setup,
                level,
                subject.view()
                        .find(ViewKeys.NODE)
                        .filter(node -> node < space.size())
                        .map(Long::intValue)
                        .orElseGet(() -> usualNode(h, level)));
    }

    /** On an adaptive mesh most hats stay as they are, so it is one that the next level changes. */
    private static int usualNode(Hierarchy h, int level) {
        Space space = h.space(level);
        int middle = space.middle();
        if (level == h.top() || h.smooths(level + 1, middle)) {
            return middle;
        }
        return space.unknowns().stream()
                .filter(node -> h.smooths(level + 1, node))
                .findFirst()
                .orElse(middle);
    }

    /** Edges, cells, periodic sides and cubic interpolation need more unknowns to have one with a whole stencil. */
    private static int mostUnknowns(Experiment e) {
        if (e.onEdges()) {
            return 24;
        }
        if (e.get(MethodKeys.INTERPOLATION) == Interpolant.CUBIC) {
            return (int) Math.pow(9, e.dimension());
        }
        if (e.dimension() == 1 && !e.onMatrix()) {
            return 5;
        }
        return GridKeys.onCells(e) || GridKeys.conditions(e).contains(Boundary.PERIODIC) ? 16 : 9;
    }

    /** Weights on the finer level, around the place of the selected node. */
    Star around(String title, Map<Integer, Double> weights) {
        int centre = hasFiner() ? hierarchy().transfer(fine()).fineNode(node) : node;
        boolean betweenNodes = hasFiner() && (space().isCellCentred() || space() instanceof EdgeGrid);
        return new Star(
                title,
                hierarchy().space(fine()),
                betweenNodes ? OptionalInt.empty() : OptionalInt.of(centre),
                space().x(node),
                space().y(node),
                weights,
                depth(fine()));
    }

    public Hierarchy hierarchy() {
        return setup.hierarchy();
    }

    public Space space() {
        return hierarchy().space(level);
    }

    public boolean hasFiner() {
        return level < hierarchy().top();
    }

    /** The finer level of the pair. */
    public int fine() {
        return Math.min(level + 1, hierarchy().top());
    }

    public int depth(int ofLevel) {
        return hierarchy().top() - ofLevel;
    }

    /** The vertex's hat function, by its values on the finer level: a column of P. */
    public Map<Integer, Double> hat() {
        if (!hasFiner()) {
            return Map.of(node, 1.0);
        }
        double[] unit = space().vector();
        unit[node] = 1;
        double[] values = hierarchy().space(fine()).vector();
        hierarchy().transfer(fine()).prolong(unit, values);
        if (!space().isUnknown(node)) {
            values[hierarchy().transfer(fine()).fineNode(node)] = 1;
        }
        Map<Integer, Double> weights = new TreeMap<>();
        IntStream.range(0, values.length).filter(at -> values[at] != 0).forEach(at -> weights.put(at, values[at]));
        return weights;
    }

    /** R A P on the coarser level of the pair. */
    Operator galerkin() {
        return hierarchy().transfer(fine()).galerkin(hierarchy().operator(fine()));
    }

    /** The problem discretised on a level, where that level is a grid or a mesh. */
    Optional<Operator> rediscretized(int onLevel) {
        return Optional.of(hierarchy().space(onLevel))
                .filter(Space::hasGeometry)
                .map(setup.problem().equation()::operator);
    }

    /** What a level's matrix is multiplied by to show its plain numbers: h² on a grid, the cell volume on a mesh. */
    double unit(int ofLevel) {
        Space space = hierarchy().space(ofLevel);
        return space.spacing() * space.spacing();
    }

    String unitName() {
        return setup.experiment().onMatrix() ? "" : " × h²";
    }
}
