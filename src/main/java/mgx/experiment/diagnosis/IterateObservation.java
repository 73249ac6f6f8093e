package mgx.experiment.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.ProblemKeys;
import mgx.experiment.run.Setup;
import mgx.experiment.run.Verdict;
import mgx.experiment.timeline.Field;
import mgx.numerics.cycle.Solver;
import mgx.numerics.cycle.State;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Space;
import mgx.numerics.problem.Source;

/** A first guess, a right-hand side, and the vectors that some cycles made of them. */
record IterateObservation(
        Space space, Blurred before, Blurred f, List<Blurred> after, boolean ownLoad, List<String> remarks)
        implements Observation {
    /** How often the rounding of the inputs is drawn, to see what it does to the results. */
    private static final int DRAWS = 3;

    /** The true rounding may do this much more than the worst draw. */
    private static final double SAFETY = 3;

    /** The vector after each cycle. */
    static List<double[]> run(Setup method, double[] start, double[] load, int cycles) {
        Solver solver = method.solverFor(load);
        State state = solver.start(start.clone(), load);
        List<double[]> iterates = new ArrayList<>();
        for (int cycle = 1; cycle <= cycles; cycle++) {
            solver.advance(state, cycle);
            iterates.add(state.outer().u.clone());
        }
        return iterates;
    }

    private List<double[]> run(Setup method, int cycles) {
        return run(method, before.values(), f.values(), cycles);
    }

    /** A singular problem fixes no constant, so programs may differ by one. */
    private double[] difference(Setup method, double[] a, double[] b) {
        double[] difference = Arithmetic.difference(a, b);
        if (method.problem().isSingular()) {
            space.removeMean(difference);
        }
        return difference;
    }

    private double[] relativeDifference(Setup method, double[] ours, int cycle) {
        double[] theirs = after.get(cycle).values();
        double[] difference = difference(method, ours, theirs);
        double size = WeightFit.length(theirs);
        Arithmetic.scale(difference, size > 0 ? 1 / size : 1);
        return difference;
    }

    @Override
    public double[] misfit(Setup method) {
        return relativeDifference(method, run(method, 1).get(0), 0);
    }

    @Override
    public double mismatch(Setup method) {
        List<double[]> ours = run(method, after.size());
        return IntStream.range(0, after.size())
                .mapToDouble(cycle -> WeightFit.length(relativeDifference(method, ours.get(cycle), cycle)))
                .max()
                .orElseThrow();
    }

    @Override
    public boolean fits(Setup method) {
        // Most methods are far off after one cycle, and are not worth the runs that measure the noise.
        Blurred first = after.get(0);
        double far = 1e-3 * Math.max(Arithmetic.largest(first.values()), Arithmetic.largest(before.values()))
                + 100 * (Arithmetic.largest(first.rounding()) + Arithmetic.largest(before.rounding()));
        return Arithmetic.largest(difference(method, run(method, 1).get(0), first.values())) <= far
                && firstWrongCycle(method).isEmpty();
    }

    /** Counted from 0. */
    private OptionalInt firstWrongCycle(Setup method) {
        List<double[]> ours = run(method, after.size());
        double[] noise = noise(method, ours);
        for (int cycle = 0; cycle < after.size(); cycle++) {
            Blurred theirs = after.get(cycle);
            double[] difference = difference(method, ours.get(cycle), theirs.values());
            double shift = method.problem().isSingular() ? Arithmetic.largest(theirs.rounding()) : 0;
            for (int node = 0; node < difference.length; node++) {
                if (!(Math.abs(difference[node]) <= theirs.rounding()[node] + shift + noise[cycle])) {
                    return OptionalInt.of(cycle);
                }
            }
        }
        return OptionalInt.empty();
    }

    /** For each cycle, how far the rounding of the inputs and of the arithmetic can move an entry. */
    private double[] noise(Setup method, List<double[]> ours) {
        double[] noise = new double[ours.size()];
        SplittableRandom random = new SplittableRandom(1);
        for (int draw = 0; draw < DRAWS; draw++) {
            List<double[]> shaken = run(method, before.shaken(random), f.shaken(random), ours.size());
            for (int cycle = 0; cycle < noise.length; cycle++) {
                double moved = Arithmetic.largest(Arithmetic.difference(shaken.get(cycle), ours.get(cycle)));
                noise[cycle] = Math.max(noise[cycle], SAFETY * moved);
            }
        }
        // The coarse levels can magnify the round-off in a residual by the condition number.
        double roundOff = Math.ulp(1.0) * (1000 + 10 * Math.pow(space.unknowns().count(), 2.0 / space.dimension()));
        double peak = Arithmetic.largest(before.values());
        for (int cycle = 0; cycle < noise.length; cycle++) {
            peak = Math.max(peak, Arithmetic.largest(after.get(cycle).values()));
            noise[cycle] = (Double.isFinite(noise[cycle]) ? noise[cycle] : 0) + roundOff * peak;
        }
        return noise;
    }

    @Override
    public boolean supportsFitting() {
        return space.unknowns().count() > 2;
    }

    @Override
    public List<String> conventions(Setup method) {
        return remarks;
    }

    @Override
    public Contrast contrast(Setup method) {
        int cycle = firstWrongCycle(method).orElse(0);
        double[] theirs = after.get(cycle).values();
        double[] ours = run(method, cycle + 1).get(cycle);
        return new Contrast.OfVectors(
                "u after " + Verdict.unit(method.experiment()) + " " + (cycle + 1),
                new Field(space, theirs),
                new Field(space, Arithmetic.difference(theirs, difference(method, theirs, ours))));
    }

    @Override
    public Experiment posed(Experiment e) {
        if (space.size() > Source.Table.MOST_VALUES) {
            return e;
        }
        Experiment started =
                e.without(ProblemKeys.INITIAL_ERROR).with(ProblemKeys.INITIAL, Source.Table.of(space, before.values()));
        if (!ownLoad) {
            return started;
        }
        // The table is the whole load, with any flux in it.
        Experiment loaded =
                started.without(ProblemKeys.EXACT).with(ProblemKeys.RHS, Source.Table.of(space, f.values()));
        return ProblemKeys.FLUX.appliesTo(loaded) ? loaded.with(ProblemKeys.FLUX, Formula.ZERO) : loaded;
    }
}
