package mgx.figure.stage;

import java.util.Optional;
import mgx.experiment.timeline.Moment;
import mgx.figure.paint.Box;
import mgx.figure.space.Viewport;
import mgx.figure.view.View;
import mgx.figure.view.ViewKeys;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.grid.Space;

/** Follows the chosen vertex from level to level. */
final class ChosenVertex {
    private ChosenVertex() {}

    /** The vertex that was clicked if it lies on the step's level, and otherwise the nearest unknown there. */
    static int on(Hierarchy hierarchy, Moment moment, View view) {
        Space space = moment.on(moment.level()).space();
        int level = (int) Math.min(moment.levels().size() - 1L, view.get(ViewKeys.LEVEL));
        Space clicked = moment.on(level).space();
        Optional<Integer> node =
                view.find(ViewKeys.NODE).filter(n -> n < clicked.size()).map(Long::intValue);
        if (node.isPresent()) {
            return level == moment.level()
                    ? node.get()
                    : space.nearestUnknown(clicked.x(node.get()), clicked.y(node.get()));
        }
        // A third of the way is never a coarse vertex of a grid, so prolongation there has something to average.
        Box world = Viewport.of(moment.fine().after().space(), new Box(0, 0, 1, 1), false)
                .world();
        int usual = space.nearestUnknown(world.x() + world.width() / 3, world.y() + 2 * world.height() / 3);
        // An adaptive level smooths only some vertices, and at the others there is no arithmetic to show.
        return hierarchy
                .smoothed(moment.level())
                .filter(nodes -> !nodes.get(usual) && !nodes.isEmpty())
                .map(nodes -> nodes.length() - 1)
                .orElse(usual);
    }
}
