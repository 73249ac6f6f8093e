package mgx.experiment.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import mgx.Experiments;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.lab.Laboratory;
import mgx.experiment.timeline.Field;
import org.junit.jupiter.api.Test;

class EditTest {
    private static Edit edit(Experiment before, Parameter<?> key, String text) {
        return Edit.of(before, key, key.parseInto(before, text));
    }

    @Test
    void aNewSmootherBringsItsOwnWeight() {
        assertThat(edit(Experiments.of("weight=0.9"), MethodKeys.SMOOTHER, "richardson")
                        .experiment()
                        .get(MethodKeys.WEIGHT))
                .isEqualTo(0.25);
    }

    @Test
    void whatNoLongerFitsIsResetAndNamed() {
        Edit edit = edit(Experiments.of("dimension=2 smoother=zebra rhs=x*y"), ProblemKeys.DIMENSION, "1");
        assertThat(edit.experiment()).isEqualTo(Experiments.of("dimension=1"));
        assertThat(edit.remark()).contains("Smoother", "Right-hand side f");
    }

    @Test
    void aValueThatCannotFitIsRefused() {
        assertThatThrownBy(() -> edit(Experiment.DEFAULT, MethodKeys.SMOOTHER, "zebra"))
                .hasMessageContaining("dimension 2");
    }

    @Test
    void aReadyMadeErrorFollowsTheGrid() {
        assertThat(edit(FirstError.OSCILLATORY.applyTo(Experiment.DEFAULT), ProblemKeys.CELLS, "16")
                        .experiment())
                .isEqualTo(Experiments.of("cells=16 initial_error=sin(13*pi*x)"));
    }

    @Test
    void aVertexKeepsTheHeightAtWhichAStrokeCrossedIt() {
        Experiment e = Experiments.of("cells=8 initial_error=sin(pi*x)");
        Sketch sketch = new Sketch(e, Laboratory.of(e, null).start().error());
        DoubleUnaryOperator zigzag = x -> Math.cos(8 * Math.PI * x);
        for (int k = 4; k < 28; k++) {
            e = sketch.line(
                    k / 32.0, zigzag.applyAsDouble(k / 32.0), (k + 1) / 32.0, zigzag.applyAsDouble((k + 1) / 32.0));
        }
        assertThat(Laboratory.of(e, null).start().error().values())
                .containsExactly(new double[] {0, -1, 1, -1, 1, -1, 1, -1, 0}, within(1e-3));
    }

    @Test
    void aStrokeThatBeginsBesideAVertexLeavesItAtItsFirstHeight() {
        Experiment e = Experiments.of("cells=8 initial_error=sin(pi*x)");
        Sketch sketch = new Sketch(e, Laboratory.of(e, null).start().error());
        e = sketch.line(0.13, 1, 0.13, 1);
        assertThat(Laboratory.of(e, null).start().error().values()[1]).isCloseTo(1, within(1e-9));
        e = sketch.line(0.13, 1, 0.18, 0);
        assertThat(Laboratory.of(e, null).start().error().values()[1]).isCloseTo(1, within(1e-9));
    }

    @Test
    void aDraggedBarStaysAFormulaAndAStrokeIsALine() {
        Experiment e = Experiments.of("cells=8 initial_error=sin(pi*x)");
        Field error = Laboratory.of(e, null).start().error();
        assertThat(ProblemKeys.INITIAL_ERROR.text(new Sketch(e, error).amplitude(5, -0.25)))
                .isEqualTo("1*sin(pi*x) - 0.25*sin(5*pi*x)");
        assertThat(Arrays.copyOfRange(
                        Laboratory.of(new Sketch(e, error).line(0.25, -1, 0.5, 0), null)
                                .start()
                                .error()
                                .values(),
                        2,
                        5))
                .containsExactly(-1, -0.5, 0);
    }

    @Test
    void aDragIsOneStepOfTheHistory() {
        History history = new History(Experiment.DEFAULT);
        Stream.of("0.5", "0.6").forEach(weight -> history.change(Experiments.of("weight=" + weight), "drag"));
        history.undo();
        assertThat(history.present()).isEqualTo(Experiment.DEFAULT);
        history.redo();
        assertThat(history.present()).isEqualTo(Experiments.of("weight=0.6"));
    }
}
