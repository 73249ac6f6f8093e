package mgx.experiment.run;

import java.util.List;
import java.util.Optional;
import mgx.experiment.EdgeKeys;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Space;
import mgx.numerics.problem.Source;

/** An experiment on a grid small enough for control runs that take no noticeable time. */
public record SmallCopy(Experiment experiment, int halvings) {
    /** The nodes of 64 × 64 cells, and of 256 × 256. */
    public static final int SMALL = 65 * 65;

    public static final int MEDIUM = 257 * 257;

    /** A matrix or a coarsest mesh cannot be made smaller, and is used as it is up to this size. */
    private static final int MOST_GIVEN_NODES = 40_000;

    public static Optional<SmallCopy> of(Setup setup) {
        return of(setup, SMALL);
    }

    public static Optional<SmallCopy> of(Setup setup, int mostNodes) {
        Experiment e = setup.experiment();
        if (e.onGrid() || e.onEdges()) {
            return Optional.of(ofGrid(e, mostNodes));
        }
        int halvings = 0;
        Space space = setup.space();
        while (space instanceof Mesh mesh && mesh.size() > mostNodes && mesh.refinements() > 1) {
            halvings++;
            space = mesh.parent().orElseThrow();
        }
        int nodes = space.size();
        if (nodes > Math.max(mostNodes, MOST_GIVEN_NODES)) {
            return Optional.empty();
        }
        if (halvings == 0) {
            return Optional.of(new SmallCopy(e, 0));
        }
        Experiment coarser = e.with(ProblemKeys.REFINEMENTS, (long) ((Mesh) space).refinements());
        // A table has a value for each node, and fits no other mesh.
        for (Parameter<Source> key : List.of(ProblemKeys.RHS, ProblemKeys.INITIAL, ProblemKeys.INITIAL_ERROR)) {
            if (e.get(key) instanceof Source.Table) {
                coarser = coarser.with(key, Source.Uniform.NOISE);
            }
        }
        return Optional.of(new SmallCopy(coarser, halvings));
    }

    private static SmallCopy ofGrid(Experiment e, int mostNodes) {
        Experiment copy = e;
        int halvings = 0;
        // In 1D a copy may have as many cells as nodes.
        while (GridKeys.vertices(copy) > mostNodes + (e.dimension() == 1 ? 1 : 0)) {
            copy = GridKeys.withCells(copy, SmallCopy::halved);
            halvings++;
        }
        return new SmallCopy(copy, halvings);
    }

    private static long halved(long cells) {
        return Math.max(2, cells % 2 == 0 ? cells / 2 : Long.highestOneBit(cells / 2));
    }

    /** An experiment with no data, started from noise. That holds every kind of error, where a user's f may hold only a lucky one. */
    public static Experiment fromNoise(Experiment e) {
        return withoutData(e)
                .without(Keys.RELATIVE_TO)
                .without(ProblemKeys.INITIAL_ERROR)
                .with(ProblemKeys.INITIAL, Source.Uniform.NOISE);
    }

    /** The same matrices with no load and no boundary data. An adaptive mesh follows from those, and so keeps them. */
    public static Experiment withoutData(Experiment e) {
        return e.isAdaptive()
                ? e
                : e.only(key -> !EdgeKeys.DATA.contains(key))
                        .without(ProblemKeys.RHS)
                        .without(ProblemKeys.BOUNDARY)
                        .without(ProblemKeys.FLUX);
    }

    /** Words that end a sentence about a result of the copy. They are empty if it is the experiment itself. */
    public String place() {
        if (halvings == 0) {
            return "";
        }
        return " on a copy with "
                + (experiment.onMesh()
                        ? Numbers.count(experiment.get(ProblemKeys.REFINEMENTS), "refinement")
                        : cells());
    }

    private String cells() {
        return experiment.has(GridKeys.CELLS_Y) && experiment.onGrid()
                ? GridKeys.grid(experiment).describe()
                : Numbers.count(experiment.get(ProblemKeys.CELLS), "cell");
    }
}
