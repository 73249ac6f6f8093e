package mgx.figure.theory;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mgx.experiment.MethodKeys;
import mgx.experiment.file.Table;
import mgx.experiment.theory.Finding;
import mgx.experiment.theory.Prediction;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Notice;
import mgx.figure.paint.TableFigure;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.analysis.Arnoldi;
import mgx.numerics.analysis.FourierAnalysis;

/** The measured factor beside the predicted ones. */
public final class Factors {
    private Factors() {}

    public static Figure of(Subject subject) {
        if (!subject.get(ViewKeys.FORESIGHT)) {
            return new Notice("These factors are hidden for now.");
        }
        Finding<Arnoldi.Dominant> measured = subject.finding(subject.whole().measurement());
        Finding<Prediction> predicted = subject.finding(subject.whole().prediction());
        Map<String, Finding<Double>> rows = new LinkedHashMap<>();
        rows.put("Smoothing factor, predicted", predicted.map(p -> p.smoothing().value()));
        rows.put(
                "Two-grid factor, predicted",
                predicted.flatMap(Prediction::twoGrid).map(FourierAnalysis.Peak::value));
        rows.put("Worst-case factor, measured", measured.map(Arnoldi.Dominant::radius));
        return new TableFigure(
                new Table(
                        List.of(MethodKeys.describe(subject.experiment()), "Factor"),
                        rows.entrySet().stream()
                                .map(row -> List.<Object>of(
                                        row.getKey(), row.getValue().number(Double::doubleValue)))
                                .toList()),
                "The worst-case factor is the spectral radius. "
                        + subject.await(subject.whole().remarks()));
    }
}
