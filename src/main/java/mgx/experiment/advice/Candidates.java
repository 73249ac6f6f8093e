package mgx.experiment.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.MethodKeys;
import mgx.experiment.TermKeys;
import mgx.experiment.run.Setup;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Krylov;
import mgx.numerics.operator.Operator;
import mgx.numerics.smoother.SmootherKind;
import mgx.numerics.transfer.Interpolant;

/** The changes that are worth a try, the smallest first. Of each group only one is offered. */
final class Candidates {
    static final String SYMMETRIC = "A symmetric cycle";

    private static final String OWN_WEIGHT = "method.weight=";

    private static final Change V_CYCLE = new Change("A V-cycle", "method.cycle=V");

    private Candidates() {}

    static List<List<Change>> of(Setup setup) {
        Experiment e = setup.experiment();
        if (e.get(MethodKeys.CYCLE) == CycleKind.NONE) {
            return List.of(weights(setup), List.of(V_CYCLE, both(V_CYCLE, new Change("the usual weight", OWN_WEIGHT))));
        }
        boolean accelerated = MethodKeys.accelerated(e);
        boolean forCg = e.get(MethodKeys.KRYLOV) != Krylov.GMRES && suitsCg(setup);
        List<Change> cg = List.of(forCg ? conjugateGradients(e) : new Change("GMRES", "method.krylov=gmres"));
        return List.of(
                accelerated ? cg : List.of(),
                TermKeys.hasFlow(e)
                        ? List.of(new Change("Upwind differences", "problem.convection=upwind"))
                        : List.of(),
                TermKeys.hasFlow(e)
                        ? List.of(new Change(
                                "Gauss–Seidel both ways",
                                "method.smoother=gauss-seidel",
                                "method.symmetric=true",
                                OWN_WEIGHT))
                        : List.of(),
                TermKeys.isNonlinear(e) ? List.of(new Change("Newton's method", "method.nonlinear=newton")) : List.of(),
                e.onEdges()
                        ? List.of(new Change("Hiptmair's smoother", "method.smoother=hiptmair", OWN_WEIGHT))
                        : List.of(),
                List.of(new Change("Full weighting", "method.restriction=full-weighting")),
                List.of(new Change("Linear interpolation", "method.interpolation=linear")),
                List.of(new Change("A direct solve on level 0", "method.coarsest_sweeps=0")),
                List.of(new Change("Galerkin matrices", "method.coarse_operator=galerkin")),
                weights(setup),
                smoothing(e),
                List.of(lines("x"), lines("y")),
                List.of(semi("x"), semi("y")),
                accelerated ? List.of() : cg,
                List.of(new Change("Algebraic coarsening", "method.coarsening=algebraic")),
                List.of(e.get(MethodKeys.CYCLE) == CycleKind.ADDITIVE ? V_CYCLE : deeper(e)));
    }

    private static boolean suitsCg(Setup setup) {
        Experiment e = setup.experiment();
        return e.onMatrix()
                ? setup.problem().operator().matrix().isSymmetric()
                : !TermKeys.hasFlow(e) && !setup.problem().hasNegativeReaction();
    }

    private static Change deeper(Experiment e) {
        return new Change(
                "A W-cycle", e.get(MethodKeys.CYCLE) == CycleKind.FMG ? "method.fmg_cycle=W" : "method.cycle=W");
    }

    /** For when no single change is enough. */
    static List<List<Change>> combined(Experiment e) {
        if (e.onEdges()) {
            return List.of(List.of(both(lines("x"), semi("y")), both(lines("y"), semi("x"))));
        }
        if (!MethodKeys.COARSE_OPERATOR.appliesTo(e)) {
            return List.of();
        }
        Change galerkin =
                new Change("Galerkin matrices", "method.coarse_operator=galerkin", "method.restriction=full-weighting");
        return List.of(
                List.of(both(lines("x"), semi("y")), both(lines("y"), semi("x"))),
                List.of(both(galerkin, conjugateGradients(e))),
                List.of(both(galerkin, new Change("Gauss–Seidel", "method.smoother=gauss-seidel", OWN_WEIGHT))));
    }

    private static Change both(Change first, Change second) {
        return new Change(
                first.name() + " + " + second.name(),
                Stream.concat(first.settings().stream(), second.settings().stream())
                        .toList());
    }

    static double usualWeight(Setup setup) {
        Experiment e = setup.experiment();
        SmootherKind smoother = e.get(MethodKeys.SMOOTHER);
        return smoother == SmootherKind.RICHARDSON
                ? 0.5 / scaledDiagonal(setup)
                : smoother.defaultWeight(e.dimension());
    }

    private static List<Change> weights(Setup setup) {
        double usual = usualWeight(setup);
        return DoubleStream.of(usual, 0.75 * usual)
                .filter(weight -> weight > 0
                        && weight < MethodKeys.LARGEST_WEIGHT
                        && MethodKeys.WEIGHT.appliesTo(setup.experiment()))
                .mapToObj(Candidates::weight)
                .toList();
    }

    private static Change weight(double weight) {
        if (weight == 2.0 / 3) {
            return new Change("Weight 2/3", "method.weight=2/3");
        }
        double rounded = Numbers.rounded(weight);
        return new Change("Weight " + Numbers.brief(rounded), "method.weight=" + Numbers.exact(rounded));
    }

    /** The largest h² a_ii, which Richardson's weight has to make up for. */
    static double scaledDiagonal(Setup setup) {
        Operator a = setup.problem().operator();
        double h = a.space().spacing();
        return h
                * h
                * a.space().unknowns().stream()
                        .mapToDouble(node -> Math.abs(a.diagonal(node)))
                        .max()
                        .orElseThrow();
    }

    private static List<Change> smoothing(Experiment e) {
        if (e.get(MethodKeys.PRE) + e.get(MethodKeys.POST) == 0) {
            return List.of(new Change("A sweep before and after", "method.pre=1", "method.post=1"));
        }
        SmootherKind smoother = e.get(MethodKeys.SMOOTHER);
        return smoother == SmootherKind.RICHARDSON || smoother == SmootherKind.STEEPEST_DESCENT
                ? List.of(new Change("Jacobi", "method.smoother=jacobi", OWN_WEIGHT))
                : List.of();
    }

    private static Change lines(String axis) {
        return new Change("Smooth lines in " + axis, "method.smoother=zebra", "method.lines=" + axis, OWN_WEIGHT);
    }

    private static Change semi(String axis) {
        return new Change("Semi-coarsening in " + axis, "method.coarsening=semi-" + axis);
    }

    /** With the symmetric cycle that CG needs. */
    private static Change conjugateGradients(Experiment e) {
        long sweeps = Math.max(e.get(MethodKeys.PRE), e.get(MethodKeys.POST));
        List<String> settings = new ArrayList<>(List.of("method.krylov=cg"));
        if (MethodKeys.PRE.appliesTo(e)) {
            Collections.addAll(settings, "method.pre=" + sweeps, "method.post=" + sweeps);
        }
        if (GridKeys.onCells(e)
                && MethodKeys.RESTRICTION.appliesTo(e)
                && e.get(MethodKeys.INTERPOLATION) == Interpolant.LINEAR) {
            settings.add("method.restriction=full-weighting");
        }
        if (MethodKeys.SYMMETRIC.appliesTo(e)) {
            settings.add("method.symmetric=true");
        }
        return new Change(e.get(MethodKeys.KRYLOV) == Krylov.CG ? SYMMETRIC : "CG", settings);
    }
}
