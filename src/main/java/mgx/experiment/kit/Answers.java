package mgx.experiment.kit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.Rules;
import mgx.experiment.diagnosis.Listing;
import mgx.experiment.file.NumberArray;
import mgx.experiment.file.VectorFile;
import mgx.experiment.run.Setup;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.State;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Grid;
import mgx.numerics.operator.Operator;
import mgx.numerics.problem.Source;
import mgx.numerics.smoother.SmootherKind;
import mgx.numerics.transfer.Interpolant;
import mgx.numerics.transfer.Restriction;
import mgx.numerics.transfer.Transfer;

/** What the functions of a kit should return for its inputs, and the arithmetic of each entry. */
final class Answers {
    private final Language language;
    private final Setup setup;
    private final Grid grid;
    private final Grid coarseGrid;
    private final Operator a;
    private final Transfer transfer;
    private final double[] u;
    private final double[] f;
    private final double[] coarse;

    Answers(Kit kit) {
        language = kit.language();
        grid = GridKeys.grid(kit.exercise());
        coarseGrid = grid.resized(grid.nx() / 2, grid.ny() / 2);
        u = read(grid, kit.input("u"));
        f = read(grid, kit.input("f"));
        coarse = read(coarseGrid, kit.input("coarse"));
        setup = Setup.of(kit.exercise()
                .with(ProblemKeys.RHS, Source.Table.of(grid, f))
                .with(ProblemKeys.INITIAL, Source.Table.of(grid, u))
                .with(ProblemKeys.BOUNDARY, Formula.parse(Integer.toString(Kit.BOUNDARY_VALUE))));
        a = setup.problem().operator();
        transfer = setup.hierarchy().transfer(setup.hierarchy().top());
    }

    private static double[] read(Grid grid, Path file) {
        NumberArray array = VectorFile.read(file);
        return Listing.of(grid, array, false).vector(array, grid.vector());
    }

    Grid gridOf(Part part) {
        return part == Part.RESTRICT ? coarseGrid : grid;
    }

    /** The experiment whose first iteration is a sweep, a V-cycle or a pass of full multigrid. */
    Setup method(Part part) {
        Experiment e = setup.experiment();
        if (part == Part.FMG) {
            return setup.changedTo(e.with(MethodKeys.CYCLE, CycleKind.FMG)
                    .without(ProblemKeys.BOUNDARY)
                    .without(ProblemKeys.INITIAL));
        }
        return part == Part.SWEEP ? setup.changedTo(MethodKeys.smootherAlone(e)) : setup;
    }

    double[] iterate(Part part, int iterations) {
        Setup method = method(part);
        State state = method.start();
        for (int iteration = 1; iteration <= iterations; iteration++) {
            method.solver().advance(state, iteration);
        }
        return state.outer().u;
    }

    double[] of(Part part) {
        double[] result = gridOf(part).vector();
        switch (part) {
            case RESIDUAL -> a.residual(u, f, result);
            case RESTRICT -> transfer.restrict(f, result);
            case PROLONG -> transfer.prolong(coarse, result);
            case SWEEP, VCYCLE, FMG -> result = iterate(part, 1);
        }
        return result;
    }

    /** The results of some usual slips in the three simplest functions, each under its sentence. */
    Map<String, double[]> slips(Part part) {
        Map<String, double[]> slips = new LinkedHashMap<>();
        double h = grid.spacing();
        if (part == Part.RESIDUAL) {
            slips.put("A has the wrong sign, so you compute f + A u.", residualWith(-1));
            slips.put("The differences are not divided by h².", residualWith(h * h));
            slips.put("The differences are divided by h, and not by h².", residualWith(h));
            slips.put("The differences are multiplied by h², and not divided by it.", residualWith(Math.pow(h, 4)));
        } else if (part == Part.RESTRICT) {
            for (Restriction other : Restriction.values()) {
                if (Rules.conflict(setup.experiment().with(MethodKeys.RESTRICTION, other))
                        .isEmpty()) {
                    double[] result = coarseGrid.vector();
                    Transfer.between(grid, coarseGrid, other, Interpolant.LINEAR)
                            .restrict(f, result);
                    slips.put("Yours is " + other.label().toLowerCase(Locale.ROOT) + ".", result);
                }
            }
        } else if (part == Part.PROLONG) {
            double[] gaps = of(part);
            grid.unknowns().stream()
                    .filter(node -> grid.directions().stream().allMatch(along -> grid.index(node, along) % 2 == 1))
                    .forEach(node -> gaps[node] = 0);
            slips.put("The vertices in the middle of the coarse cells are left at zero.", gaps);
        }
        return slips;
    }

    private double[] residualWith(double factor) {
        double[] r = f.clone();
        Arithmetic.add(r, -factor, a.apply(u));
        return r;
    }

    /** How an entry comes about, with the names of the inputs and then with their values. A whole cycle has no such line. */
    Optional<String> arithmetic(Part part, int node) {
        Sum sum = new Sum();
        switch (part) {
            case SWEEP -> sweep(node, sum);
            case RESIDUAL -> {
                sum.add(1, language.entry("f", grid, node), f[node]);
                a.forEachEntry(node, (at, entry) -> sum.add(-entry, language.entry("u", grid, at), u[at]));
            }
            case RESTRICT ->
                transfer.forEachRestricted(node, (at, weight) -> sum.add(weight, language.entry("r", grid, at), f[at]));
            case PROLONG ->
                transfer.forEachProlonged(
                        node, (at, weight) -> sum.add(weight, language.entry("uc", coarseGrid, at), coarse[at]));
            case VCYCLE, FMG -> {}
        }
        return sum.text();
    }

    private void sweep(int node, Sum sum) {
        SmootherKind kind = setup.experiment().get(MethodKeys.SMOOTHER);
        double weight = setup.experiment().get(MethodKeys.WEIGHT);
        double step = weight * (kind == SmootherKind.RICHARDSON ? Math.pow(grid.spacing(), 2) : 1 / a.diagonal(node));
        double[] swept = of(Part.SWEEP);
        sum.add(1 - step * a.diagonal(node), language.entry("u", grid, node), u[node]);
        a.forEachEntry(node, (at, entry) -> {
            boolean earlier = kind == SmootherKind.RED_BLACK ? grid.colour(at) < grid.colour(node) : at < node;
            boolean fresh = kind.isOrdered() && earlier && grid.isUnknown(at);
            if (at != node) {
                sum.add(
                        -step * entry,
                        (fresh ? "new " : "") + language.entry("u", grid, at),
                        fresh ? swept[at] : u[at]);
            }
        });
        sum.add(step, language.entry("f", grid, node), f[node]);
    }
}
