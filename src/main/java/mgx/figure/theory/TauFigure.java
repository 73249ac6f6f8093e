package mgx.figure.theory;

import java.util.ArrayList;
import java.util.List;
import mgx.experiment.run.Setup;
import mgx.experiment.timeline.Field;
import mgx.experiment.timeline.Tau;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Scale;
import mgx.figure.space.Panel;
import mgx.figure.space.Panels;
import mgx.figure.view.Subject;
import mgx.numerics.Numbers;

/** The τ correction of the current u, beside that of the solution. */
public final class TauFigure {
    private static final double ROUND_OFF = 1e-12;

    private TauFigure() {}

    public static Figure of(Subject subject) {
        Setup setup = subject.lab().setup();
        Field now =
                Tau.of(setup, subject.moment().fine().after().approximation().values());
        // τ is a difference of terms of the size of the residual, so far below that it is only round-off.
        double noise = ROUND_OFF * subject.lab().start().residual().peak();
        List<Panel> panels = new ArrayList<>(List.of(panel("τ of the current u", now, noise)));
        if (setup.problem().hasSolution()) {
            panels.add(panel("τ of the solution", Tau.of(setup, setup.problem().solution()), noise));
        }
        return new Panels(
                panels,
                subject.polar(),
                false,
                false,
                "On level " + (setup.hierarchy().top() - 1) + ". Each has its own scale.");
    }

    private static Panel panel(String name, Field field, double noise) {
        if (field.peak() <= noise) {
            return Panel.still(name, new Field(field.space(), field.space().vector()), 1, 1);
        }
        return Panel.still(name + ", norm " + Numbers.brief(field.norm()), field, Scale.roundUp(field.peak()), 1);
    }
}
