package mgx.figure;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mgx.Experiments;
import mgx.experiment.MethodKeys;
import mgx.experiment.calculation.CalculationTest;
import mgx.experiment.edit.NamedProblem;
import mgx.experiment.lab.Laboratory;
import mgx.experiment.timeline.Moment;
import mgx.experiment.timeline.Positions;
import mgx.figure.catalog.Arranger;
import mgx.figure.catalog.Layout;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Room;
import mgx.figure.catalog.Tab;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Style;
import mgx.figure.paint.Theme;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import mgx.figure.view.ViewKeys;
import mgx.ui.model.ExperimentModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every step of a cycle on the stage, with the cards at the sizes that a window of 1280×720 gives them. */
class EveryStepTest {
    private static final Room PRESENTED = new Room(1264, 586, 20, true);
    /** What a card's frame and header take from its picture, in pixels and in ems. */
    private static final double FRAME = 6;

    private static final double HEADER_EMS = 2;

    static Stream<String> experiments() {
        Stream<String> asked = Stream.of("two-grid", "V", "W", "FMG")
                .flatMap(cycle -> Stream.of(NamedProblem.STRING, NamedProblem.PLATE, NamedProblem.L_SHAPED_PLATE)
                        .map(problem -> problem.applyTo(ExperimentModel.FIRST)
                                .set("method.cycle", cycle)
                                .toString()
                                .replace(" + ", "+")));
        return Stream.concat(
                asked,
                Stream.of(
                        "cells=16 rhs=1 cycle=additive krylov=cg",
                        "cells=16 rhs=1 smoother=red-black",
                        "dimension=2 cells=16 rhs=1 smoother=gauss-seidel discretization=q1 coefficient=exp(4*x*y)",
                        "dimension=2 cells=16 rhs=1 smoother=zebra coarsening=semi-y",
                        "dimension=2 cells=24 rhs=1 coarsening=algebraic smoother=gauss-seidel",
                        "domain=disc refinements=2 rhs=1"));
    }

    @ParameterizedTest
    @MethodSource("experiments")
    void showsSomethingThatCanBeRead(String pairs) {
        Laboratory lab = Laboratory.of(Experiments.of(pairs), null);
        Set<String> faults = new TreeSet<>();
        Positions positions = lab.positions();
        long late = positions.endOf(7);
        // A long cycle repeats itself, so a prime stride meets each kind of step on each level.
        long stride = positions.first() > 60 ? 3 : 1;
        LongStream.concat(
                        LongStream.iterate(0, p -> p <= positions.first(), p -> p + (p < 30 ? 1 : stride)),
                        LongStream.rangeClosed(late + 1, late + 4))
                .forEach(position -> {
                    Subject subject =
                            new Subject(lab, Clock.STEPS, position, View.DEFAULT.with(ViewKeys.VALUES, true), true);
                    Theme theme = position % 2 == 0 ? Theme.LIGHT : Theme.DARK;
                    inspect(subject, Room.USUAL, new Style(theme, 1, 1), faults);
                    inspect(subject, PRESENTED, Style.presented(theme, 1), faults);
                    inspectInk(subject, faults);
                    namesOneLevel(subject);
                });
        assertThat(String.join("\n", faults)).isEmpty();
    }

    @Test
    void theValuesComeWithTheNumbersOfTheirVertices() {
        Laboratory lab = Laboratory.of(Experiments.of("cells=4 rhs=32 initial_error=0"), null);
        Subject start = new Subject(lab, Clock.STEPS, 0, View.DEFAULT.with(ViewKeys.VALUES, true), true);
        Recording shown = new Recording(Picture.STEP.of(start), Style.DEFAULT, 760, 560);
        // The solution 16 x (1 - x) has the whole values 3, 4 and 3.
        assertThat(shown.words).extracting(Recording.Words::text).containsSequence("vertex 1", "2", "3", "3", "4", "3");
    }

    private static void inspect(Subject subject, Room room, Style style, Set<String> faults) {
        Layout layout = Arranger.arrange(Tab.STAGE.plan(), room, subject).layout();
        assertThat(layout.pictures())
                .startsWith(Picture.STEP, Picture.FINE_ERROR)
                .contains(Picture.CYCLE);
        for (Layout.Slot slot : layout.slots()) {
            Box card = room.pixels(slot.place());
            double header = (room.presenting() ? 0.75 : 1) * HEADER_EMS * room.em();
            Recording shown = new Recording(
                    slot.picture().of(subject), style, card.width() - FRAME, card.height() - FRAME - header);
            String where = " | position " + subject.position() + ", type " + room.em();
            Legibility.faults(shown, room.presenting() ? 20 : 11)
                    .forEach(fault -> faults.add(slot.picture().key() + " " + fault + where));
            if (slot.picture() == Picture.STEP) {
                showsTheSolversNumber(subject, shown);
                if (subject.experiment().dimension() == 2 && !MethodKeys.algebraic(subject.experiment())) {
                    assertThat(Legibility.largestMap(shown).orElseThrow().box().getWidth())
                            .as(where)
                            .isGreaterThanOrEqualTo(340);
                }
            }
        }
    }

    /** Works out the lines of numbers as they were painted. */
    private static void showsTheSolversNumber(Subject subject, Recording shown) {
        String sum = shown.words.stream()
                .map(Recording.Words::text)
                .dropWhile(line -> !line.startsWith("=\u00A0"))
                .takeWhile(line -> line.matches("[=+−]\u00A0.*"))
                .collect(joining(" "));
        List<Double> sides = CalculationTest.sides(sum);
        double result = sides.get(sides.size() - 1);
        Moment moment = subject.moment();
        assertThat(moment.active().after().space().unknowns().stream())
                .as(sum)
                .anyMatch(node -> result == 0
                        || Math.abs(CalculationTest.written(moment, node) - result) <= 5.1e-3 * Math.abs(result));
        assertThat(sides)
                .as(sum)
                .hasSizeGreaterThan(1)
                .allMatch(side -> result == 0 || Math.abs(side - result) <= 2e-2 * Math.abs(result));
    }

    private static void inspectInk(Subject subject, Set<String> faults) {
        if (MethodKeys.algebraic(subject.experiment())) {
            return;
        }
        Moment moment = subject.moment();
        for (Picture picture : List.of(Picture.STEP, Picture.FIELD, Picture.FINE_ERROR)) {
            Figure figure = picture.of(subject);
            Recording shown = new Recording(figure, Style.DEFAULT, 580, 520);
            Color curve = Theme.LIGHT.series(picture == Picture.FINE_ERROR ? 0 : moment.depth(moment.level()));
            boolean saysZero = shown.words.stream()
                    .anyMatch(words -> Set.of("zero", "only round-off").contains(words.text()));
            if (!saysZero && !Legibility.hasInk(shown, curve)) {
                faults.add(picture.key() + " is blank | position " + subject.position());
            }
        }
    }

    private static void namesOneLevel(Subject subject) {
        subject.moment()
                .step()
                .filter(step -> subject.position() < subject.positions().length())
                .ifPresent(step -> assertThat(List.of(
                                Picture.STEP.of(subject).title().orElseThrow(),
                                Picture.CYCLE.of(subject).title().orElseThrow(),
                                Picture.ALGORITHM.of(subject).description(),
                                Tab.STAGE.caption(subject)))
                        .allMatch(words -> words.contains(step.place())));
    }
}
