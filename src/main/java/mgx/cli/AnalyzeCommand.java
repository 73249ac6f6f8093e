package mgx.cli;

import com.google.gson.JsonNull;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.file.Table;
import mgx.experiment.run.Notes;
import mgx.experiment.run.Setup;
import mgx.experiment.theory.Damping;
import mgx.experiment.theory.Finding;
import mgx.experiment.theory.Measurement;
import mgx.experiment.theory.Prediction;
import mgx.experiment.theory.Remarks;
import mgx.numerics.analysis.Arnoldi;
import mgx.numerics.analysis.FourierAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code mgx analyze}. */
@Command(name = "analyze", description = "Prints the measured worst-case factor beside what Fourier analysis predicts.")
final class AnalyzeCommand extends ReportCommand {
    @Mixin
    private ExperimentOptions input = new ExperimentOptions();

    @Override
    Report report() {
        return input.load().compute(e -> {
            Setup setup = Setup.of(e, null, Measurement.SPARE_VECTORS);
            Finding<Arnoldi.Dominant> measured = Measurement.of(setup);
            Finding<Prediction> predicted = Prediction.of(e);
            Map<String, Finding<Double>> factors = new LinkedHashMap<>();
            factors.put("convergence_factor", measured.map(Arnoldi.Dominant::radius));
            factors.put("smoothing_factor", predicted.map(p -> p.smoothing().value()));
            factors.put(
                    "two_grid_factor", predicted.flatMap(Prediction::twoGrid).map(FourierAnalysis.Peak::value));
            Map<String, Object> fields = new LinkedHashMap<>();
            factors.forEach((name, factor) -> fields.put(name, factor.number(Double::doubleValue)));
            Table table = new Table(
                    List.of("quantity", "value"),
                    fields.entrySet().stream()
                            .map(field -> List.of(field.getKey(), field.getValue()))
                            .toList());
            fields.put("damping", damping(setup));
            return new Report(
                    fields,
                    table,
                    MethodKeys.describe(e) + ". " + Remarks.of(setup, predicted, measured),
                    Notes.of(setup));
        });
    }

    private static Object damping(Setup setup) {
        Experiment e = setup.experiment();
        Optional<Damping> damping = e.onGrid() && e.dimension() == 1
                ? Damping.of(setup.changedTo(MethodKeys.smootherAlone(e))).found()
                : Optional.empty();
        return damping.flatMap(d -> d.exact().found())
                .<Object>map(factor -> IntStream.range(1, e.count(ProblemKeys.CELLS))
                        .mapToObj(k -> factor.applyAsDouble(k, 0))
                        .toList())
                .orElse(JsonNull.INSTANCE);
    }
}
