package mgx.experiment.timeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mgx.Experiments;
import mgx.experiment.lab.Laboratory;
import mgx.experiment.run.Iterate;
import mgx.experiment.run.Runner;
import mgx.experiment.run.Setup;
import mgx.numerics.cycle.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimelineTest {
    @ParameterizedTest
    @ValueSource(strings = {"V", "W", "F", "FMG", "additive"})
    void steppingOverSkipsExactlyTheCoarserSteps(String cycle) {
        Laboratory lab = Laboratory.of(Experiments.of("cells=32 rhs=1 cycle=" + cycle), null);
        List<Step> steps = lab.setup().solver().schedule(1).toList();
        for (int k = 0; k < steps.size(); k++) {
            int level = steps.get(k).top();
            for (int by : new int[] {-1, 1}) {
                long wanted = IntStream.iterate(k + by, j -> j >= 0 && j < steps.size(), j -> j + by)
                                .filter(j -> steps.get(j).level() >= level)
                                .findFirst()
                                .orElse(k + by)
                        + 1L;
                assertThat(Visits.over(lab.setup().solver(), lab.positions(), k + 1, by))
                        .isEqualTo(wanted);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cells=256 cycle=W",
                "dimension=2 cells=16 cycle=FMG smoother=red-black",
                "cells=32 smoother=cg pre=3",
                "cells=32 krylov=cg",
                "cells=32 stale_guess=true",
                "cycle=none",
                "domain=disc refinements=2",
                "dimension=2 cells=16 coarsening=algebraic",
                "cycle=additive krylov=cg"
            })
    void steppingBackAndForthGivesIdenticalFieldsInBoundedMemory(String keys) {
        Setup setup = Experiments.setup("rhs=exp(x) boundary=x initial=random " + keys);
        long budget = 3 * setup.start().bytes();
        Timeline timeline = new Timeline(setup, 7, budget);
        List<Integer> forward = LongStream.rangeClosed(0, timeline.positions().length())
                .mapToObj(p -> fingerprint(timeline.at(p)))
                .toList();

        Random random = new Random(5);
        for (int jump = 0; jump < 40; jump++) {
            int position = 1 + random.nextInt(forward.size() - 1);
            for (int p : new int[] {position, position - 1, position}) {
                assertThat(fingerprint(timeline.at(p))).as("position %d", p).isEqualTo(forward.get(p));
            }
            assertThat(timeline.checkpointBytes()).isLessThanOrEqualTo(budget);
        }
    }

    @Test
    void itEndsWhereTheRunEnds() {
        Setup setup = Experiments.setup(Experiments.TEXTBOOK + "cells=32 smoother=red-black iterations=4");
        Iterate last = new Runner(setup, true).finish(iterate -> {}).last();
        Snapshot end = new Timeline(setup, 4).at(Long.MAX_VALUE).fine().after();
        assertThat(end.residual().norm()).isCloseTo(last.residual(), withinPercentage(1e-6));
        assertThat(end.error().norm()).isCloseTo(last.error(), withinPercentage(1e-6));
    }

    @Test
    void captionsCarryTheStepsOwnNumbers() {
        Setup setup = Experiments.setup("initial_error=sin(pi*x)+sin(32*pi*x) pre=2");
        Timeline timeline = new Timeline(setup, 1);
        Snapshot first = timeline.at(0).fine().after();
        assertThat(Captions.of(timeline.at(0), setup)).contains("norm 1: 0.707 smooth and 0.707 oscillatory");
        assertThat(Captions.of(timeline.at(1), setup))
                .isEqualTo(
                        "Pre-smoothing, sweep 1 of 2, on level 5: the oscillatory error is cut 3 times; the smooth error is almost unchanged (×\u00A00.99920).");
        assertThat(Captions.ofSweeps(timeline.at(2), first))
                .contains("After 2 sweeps the oscillatory error is cut 9 times");
        assertThat(Captions.of(timeline.at(4), setup)).contains("from 63 to 31 unknowns");
    }

    private static int fingerprint(Moment moment) {
        Stream<Field> active = Stream.of(Quantity.values())
                .flatMap(q -> Stream.concat(Stream.of(moment.after(q)), moment.before(q).stream()));
        Stream<Field> rest = Stream.concat(
                moment.levels().stream().map(level -> level.snapshot().approximation()),
                Stream.of(moment.anchor().error(), moment.fine().after().error()));
        return Stream.concat(active, rest)
                .map(field -> Arrays.hashCode(field.values()))
                .toList()
                .hashCode();
    }
}
