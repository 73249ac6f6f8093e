package mgx.lesson.text;

import static mgx.lesson.text.Gauge.Kind.FACTOR;
import static mgx.lesson.text.Gauge.Kind.GIVEN;
import static mgx.lesson.text.Gauge.Kind.MEASURED;
import static mgx.lesson.text.Gauge.plain;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import mgx.experiment.theory.Accuracy;
import mgx.experiment.theory.MatrixTheory;
import mgx.experiment.theory.SubspaceTheory;
import mgx.figure.view.Subject;
import mgx.numerics.problem.ErrorNorms;

/** The gauges of the rates, of the small-grid theory and of the accuracy. */
final class TheoryGauges {
    private TheoryGauges() {}

    static Stream<Gauge> all() {
        return Stream.of(
                plain(
                        "convergence_factor",
                        "Worst-case factor (long run)",
                        FACTOR,
                        s -> s.await(s.lab().measurement()).radius()),
                plain(
                        "smoothing_factor",
                        "Smoothing factor",
                        FACTOR,
                        s -> s.await(s.whole().prediction()).smoothing().value()),
                plain(
                        "two_grid_factor",
                        "Two-grid factor",
                        FACTOR,
                        s -> s.await(s.whole().prediction()).twoGrid().require().value()),
                plain(
                        "best_weight",
                        "Best weight",
                        MEASURED,
                        s -> s.await(s.lab().prediction()).bestWeight()),
                new Gauge("damping_N", "Damping factor of mode #", GIVEN, TheoryGauges::damping),
                plain(
                        "energy_norm",
                        "Energy norm of the cycle",
                        FACTOR,
                        s -> matrices(s).cycle().energyNorm()),
                plain(
                        "bound",
                        "Bound",
                        FACTOR,
                        s -> matrices(s).bound().require().value()),
                plain(
                        "bound_constant",
                        "Constant C",
                        MEASURED,
                        s -> matrices(s).bound().require().constant()),
                new Gauge(
                        "corrected_N",
                        "Norm of # sweeps and a correction",
                        MEASURED,
                        (s, k) -> Gauges.entry(matrices(s).corrected(), k)),
                new Gauge(
                        "smoothed_N",
                        "Largest residual after # sweeps, divided by ‖A‖",
                        MEASURED,
                        (s, k) -> Gauges.entry(matrices(s).smoothed(), k)),
                new Gauge("approximation_N", "‖T A⁻¹‖ on level #", MEASURED, TheoryGauges::approximation),
                plain(
                        "condition",
                        "Condition number κ",
                        MEASURED,
                        s -> subspaces(s).condition()),
                plain(
                        "reduced_condition",
                        "Condition number κ′",
                        MEASURED,
                        s -> subspaces(s).reducedCondition()),
                new Gauge(
                        "missed_N",
                        "Missed share of eigenvector #",
                        MEASURED,
                        (s, k) -> Gauges.entry(subspaces(s).missed(), k - 1)),
                plain(
                        "missed_constant",
                        "Constant B",
                        MEASURED,
                        s -> subspaces(s).constant()),
                plain(
                        "nodal_constant",
                        "K of the fine hats",
                        MEASURED,
                        s -> subspaces(s).finest().nodal()),
                plain(
                        "two_level_constant",
                        "K with the coarse space",
                        MEASURED,
                        s -> subspaces(s).finest().twoLevel()),
                plain(
                        "multilevel_constant",
                        "K of all levels",
                        MEASURED,
                        s -> subspaces(s).finest().multilevel()),
                plain(
                        "family_constant",
                        "Largest constant",
                        MEASURED,
                        s -> s.await(s.whole().tensorFamily()).largestConstant()),
                plain(
                        "family_factor",
                        "Largest factor",
                        FACTOR,
                        s -> s.await(s.whole().tensorFamily()).largestFactor()),
                plain("order", "Order in L²", MEASURED, s -> order(s, ErrorNorms::l2)),
                plain("energy_order", "Order in energy", MEASURED, s -> order(s, ErrorNorms::energy)));
    }

    private static MatrixTheory matrices(Subject s) {
        return s.await(s.whole().matrixTheory());
    }

    private static SubspaceTheory subspaces(Subject s) {
        return s.await(s.whole().subspaceTheory());
    }

    private static double approximation(Subject s, int level) {
        return Gauges.entry(
                matrices(s).levels().stream()
                        .mapToDouble(MatrixTheory.OnLevel::approximation)
                        .toArray(),
                level - 1);
    }

    private static double damping(Subject s, int k) {
        return s.await(s.whole().damping())
                .exact()
                .require()
                .applyAsDouble(k, s.experiment().dimension() == 1 ? 0 : k);
    }

    private static double order(Subject s, ToDoubleFunction<ErrorNorms> norm) {
        double[] errors = s.await(s.whole().accuracy()).stream()
                .map(Accuracy::discretization)
                .mapToDouble(norm)
                .toArray();
        return Math.log(Gauges.entry(errors, errors.length - 2) / Gauges.entry(errors, errors.length - 1))
                / Math.log(2);
    }
}
