package mgx.experiment.calculation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgx.Experiments;
import mgx.experiment.lab.Laboratory;
import mgx.experiment.timeline.Field;
import mgx.experiment.timeline.Moment;
import mgx.experiment.timeline.Snapshot;
import mgx.figure.paint.Typeset;
import mgx.numerics.formula.Formula;
import mgx.numerics.smoother.SmootherKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the numbers as they are written, works them out, and holds the result against the solver's vectors. */
public class CalculationTest {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** The value of each side of the equals signs. */
    public static List<Double> sides(String written) {
        String plain = Pattern.compile("(×?)10(⁻?)([" + SUPERSCRIPTS + "]+)")
                .matcher(written.replaceAll("[,\\s\u00A0]", ""))
                .replaceAll(power -> (power.group(1).isEmpty() ? "1e" : "e")
                        + (power.group(2).isEmpty() ? "" : "-")
                        + power.group(3)
                                .chars()
                                .mapToObj(digit -> Integer.toString(SUPERSCRIPTS.indexOf(digit)))
                                .collect(joining()));
        return Stream.of(plain.replace('·', '*').replace('−', '-').split("="))
                .skip(1)
                .map(Formula::number)
                .toList();
    }

    /** What the step wrote, taken from the solver and not from the calculation. */
    public static double written(Moment moment, int node) {
        Snapshot after = moment.active().after();
        Field field = moment.step()
                .map(step -> switch (step.action()) {
                    case RESIDUAL -> after.residual();
                    case RESTRICT, PRECONDITION -> after.rightHandSide();
                    case PROLONG -> after.correction().orElseThrow();
                    default -> after.approximation();
                })
                .orElse(after.error());
        return field.values()[node];
    }

    private static void check(Laboratory lab, long from, long to) {
        Random random = new Random(1);
        for (long position = from; position <= to; position++) {
            Moment moment = lab.moment(position);
            int[] unknowns = moment.active().after().space().unknowns().stream().toArray();
            for (int node :
                    new int[] {unknowns[0], unknowns[unknowns.length - 1], unknowns[random.nextInt(unknowns.length)]}) {
                Calculation calculation = Calculations.at(lab.setup(), moment, node);
                double wanted = written(moment, node);
                double size = calculation.brackets().stream()
                        .mapToDouble(bracket -> bracket.value(Math::abs, Math::abs))
                        .sum();
                String where = lab.experiment() + ", " + moment.step() + ", node " + node;
                assertThat(calculation.brackets().stream()
                                .mapToDouble(Bracket::value)
                                .sum())
                        .as(where)
                        .isCloseTo(wanted, within(1e-11 * size));
                // The result has three digits. One that cancels is written as 0, and held against the terms.
                double tolerance = Math.abs(wanted) > calculation.noise()
                        ? 6e-3 * Math.abs(wanted) + 2 * calculation.noise()
                        : 1e-3 * size;
                for (Calculation shown : List.of(calculation, calculation.shortened(3))) {
                    String text = Notation.numbers(shown, true);
                    sides(text)
                            .forEach(side ->
                                    assertThat(side).as(where + ": " + text).isCloseTo(wanted, within(tolerance)));
                }
                // The weight on an edge is the number that multiplies the value, inside its bracket or with it.
                calculation
                        .brackets()
                        .forEach(bracket -> bracket.terms()
                                .forEach(term -> term.weight()
                                        .ifPresent(weight -> assertThat(List.of(
                                                        term.coefficient(), term.coefficient() * bracket.factor()))
                                                .as(where)
                                                .anyMatch(written ->
                                                        Math.abs(written - weight) <= 1e-12 * Math.abs(weight)))));
                assertThat(Typeset.of(Notation.spelled(calculation)).width()).isPositive();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cells=16",
                "cells=16 cycle=W pre=2 weight=0.63",
                "cells=16 cycle=FMG boundary=1+x",
                "cells=16 cycle=additive",
                "cells=16 krylov=cg",
                "cells=16 boundary_type=neumann",
                "cells=16 coefficient=exp(4*x) reaction=3",
                "cells=16 residual_sign=true rhs_too_large=true stale_guess=true",
                "cells=16 boundary=1 boundary_on_correction=true",
                "dimension=2 cells=8 restriction=half-weighting",
                "dimension=2 cells=8 discretization=p1",
                "dimension=2 cells=8 coarsening=semi-y smoother=zebra",
                "dimension=2 cells=8 coarsening=semi-x smoother=zebra lines=y",
                "dimension=2 cells=8 boundary_type=neumann restriction=injection",
                "dimension=2 cells=16 coarsening=algebraic smoother=red-black",
                "cells=16 centering=cell boundary=2 boundary_right=neumann cycle=FMG smoother=red-black",
                "cells=12 boundary_type=periodic smoother=red-black symmetric=true coarsest_sweeps=2 cycle=FMG",
                "cells=16 x_range=[1,4] cycle=FMG fmg_interpolation=cubic boundary=x restriction=half-injection",
                "dimension=2 cells=8 centering=cell restriction=full-weighting coarse_operator=galerkin smoother=zebra",
                "dimension=2 cells=8 cells_y=6 boundary_type=periodic smoother=zebra symmetric=true coarsest_sweeps=1",
                "dimension=2 cells=8 interpolation=cubic coarse_operator=galerkin smoother=red-black symmetric=true",
                "domain=l-shape refinements=2 cycle=FMG",
                "domain=disc refinements=1 smoother=red-black symmetric=true"
            })
    void theWrittenNumbersGiveWhatTheSolverWrote(String pairs) {
        Laboratory lab = Laboratory.of(Experiments.of("rhs=1+x initial=noise " + pairs), null);
        check(lab, 0, lab.positions().endOf(2));
    }

    @ParameterizedTest
    @EnumSource(SmootherKind.class)
    void everySmootherIsWrittenInItsOwnOrder(SmootherKind kind) {
        for (String more : List.of("", "symmetric=true lines=y weight=0.11 discretization=q1")) {
            Laboratory lab = Laboratory.of(
                    Experiments.of("dimension=2 cells=8 rhs=x initial=noise smoother=" + kind.key() + " " + more
                            + (kind == SmootherKind.HIPTMAIR ? " equation=maxwell" : "")),
                    null);
            check(lab, 1, lab.positions().endOf(1));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "equation=maxwell cells=4 smoother=gauss-seidel",
        "equation=maxwell cells=4 smoother=zebra coarsening=semi-y",
        "domain=l-shape refinement=adaptive refinements=4 smoother=red-black"
    })
    void edgesAndAdaptiveMeshesAddUpToo(String keys) {
        Laboratory lab = Laboratory.of(Experiments.of(keys + " rhs=1 rhs_x=y initial=noise"), null);
        check(lab, 1, lab.positions().endOf(1));
    }

    @Test
    void aLateResidualGetsTheDigitsThatItNeeds() {
        Laboratory lab = Laboratory.of(Experiments.of("cells=64 rhs=24*x^2"), null);
        check(lab, lab.positions().endOf(10), lab.positions().endOf(11));
    }

    @Test
    void aSmallCaseReadsAsOnPaper() {
        Laboratory lab = Laboratory.of(Experiments.of("cells=4 rhs=16 initial=x pre=0"), null);
        Calculation residual = Calculations.at(lab.setup(), lab.moment(1), 3);
        assertThat(Notation.spelled(residual)).isEqualTo("r_{3}=f_{3}-\\tfrac{1}{h^2}\\,(-u_{2}+2u_{3}-u_{4})");
        assertThat(Notation.numbers(residual, true).replace('\u00A0', ' '))
                .isEqualTo("= 16 − 16 · (−0.5 + 2 · 0.75 − 0) = 16 − 16 = 0");
        assertThat(Calculations.at(lab.setup(), lab.moment(2), 1).edges())
                .extracting(term -> term.entry().node() + ": "
                        + Notation.weight(term.weight().orElseThrow()))
                .containsExactly("1: 1/4", "2: 1/2", "3: 1/4");
    }
}
