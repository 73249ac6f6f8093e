package mgx.numerics.cycle;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import mgx.Experiments;
import mgx.experiment.run.Setup;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CycleTest {
    @ParameterizedTest
    @CsvSource({
        "V,3 2 1 0 1 2 3",
        "W,3 2 1 0 1 0 1 2 1 0 1 0 1 2 3",
        "F,3 2 1 0 1 0 1 2 1 0 1 2 3",
        "FMG,0 1 0 1 2 1 0 1 2 3 2 1 0 1 2 3"
    })
    void visitsTheLevelsInTheTextbookOrder(CycleKind kind, String levels) {
        List<Step> steps = cycle(kind).iteration(1, 3).toList();
        assertThat(IntStream.range(0, steps.size())
                        .filter(k -> k == 0
                                || steps.get(k).level() != steps.get(k - 1).level())
                        .mapToObj(k -> "" + steps.get(k).level())
                        .collect(joining(" ")))
                .isEqualTo(levels);
    }

    @Property(seed = "4", tries = 50)
    void anyStepCanBeFoundByItsIndex(@ForAll CycleKind kind, @ForAll @IntRange(max = 5) int top) {
        Schedule schedule = cycle(kind).iteration(1, top);
        assertThat(LongStream.range(0, schedule.size()).mapToObj(schedule::get).toList())
                .isEqualTo(schedule.toList());
    }

    @Test
    void aHugeWCycleIsCountedWithoutBeingListed() {
        assertThat(cycle(CycleKind.W).iteration(1, 30).size()).isEqualTo(7L * ((1L << 30) - 1) + (1L << 29));
    }

    @Test
    void aVCycleIn2dCostsAboutFourThirdsOfItsFinestLevel() {
        Setup setup = Experiments.setup("dimension=2 cells=256");
        assertThat(setup.hierarchy().work(setup.solver().schedule(1))).isCloseTo(3 * 4.0 / 3, within(0.02));
    }

    private static Cycle cycle(CycleKind kind) {
        return new Cycle(kind, 2, 1, false, 0, CycleKind.V, 1, Outer.NONE, false);
    }
}
