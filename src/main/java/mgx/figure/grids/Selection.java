package mgx.figure.grids;

import java.util.Optional;
import java.util.stream.IntStream;
import mgx.experiment.run.Setup;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.grid.Graph;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Operator;

/** The vertex that the Grids screen looks at. Its level is the coarser one of the pair that is shown. */
public record Selection(Setup setup, int level, int node) {
    /** With no choice made, it is the middle of the finest level whose numbers can still be read. */
    public static Selection of(Subject subject) {
        Setup setup = subject.whole().multilevel().setup();
        Hierarchy h = setup.hierarchy();
        int legible = IntStream.range(0, h.top())
                .filter(level ->
                        h.space(level).unknowns().count() <= (setup.space().dimension() == 1 ? 5 : 9))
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
                        .orElseGet(() -> middle(space)));
    }

    static int middle(Space space) {
        if (space instanceof Grid grid) {
            return grid.node(grid.nx() / 2, grid.ny() / 2);
        }
        double x = space.unknowns().stream().mapToDouble(space::x).average().orElse(0);
        double y = space.unknowns().stream().mapToDouble(space::y).average().orElse(0);
        return space.nearestUnknown(x, y);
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

    int depth(int ofLevel) {
        return hierarchy().top() - ofLevel;
    }

    /** The vertex's hat function, by its values on the finer level: a column of P. */
    double[] hat() {
        double[] unit = space().vector();
        unit[node] = 1;
        if (!hasFiner()) {
            return unit;
        }
        double[] values = hierarchy().space(fine()).vector();
        hierarchy().transfer(fine()).prolong(unit, values);
        values[hierarchy().transfer(fine()).fineNode(node)] = 1;
        return values;
    }

    /** R A P on the coarser level of the pair. */
    Operator galerkin() {
        return hierarchy().transfer(fine()).galerkin(hierarchy().operator(fine()));
    }

    /** The problem discretised on a level, where that level is a grid or a mesh. */
    Optional<Operator> rediscretized(int onLevel) {
        return Optional.of(hierarchy().space(onLevel))
                .filter(space -> !(space instanceof Graph))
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
