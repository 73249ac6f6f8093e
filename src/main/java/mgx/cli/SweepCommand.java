package mgx.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.study.Metric;
import mgx.experiment.study.Results;
import mgx.experiment.study.Sweep;
import mgx.experiment.study.Variation;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mgx sweep}. */
@Command(name = "sweep", description = "Measures the worst-case and the observed factor for each setting of some keys.")
final class SweepCommand extends ReportCommand {
    @Mixin
    private ExperimentOptions input = new ExperimentOptions();

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "KEY=VALUES",
            description = "FROM:TO:STEP, FROM:TO:xFACTOR or a,b,c. Repeat it for every combination.")
    private List<String> vary = new ArrayList<>();

    @Override
    Report report() {
        List<Variation> variations = vary.stream().map(SweepCommand::parse).toList();
        Sweep sweep = new Sweep(input.load().experiment(), variations, Metric.CONVERGENCE_FACTOR);
        Results results = sweep.run(so -> progress(so.done() + " of " + sweep.size()));
        progress("");
        if (IntStream.range(0, sweep.size())
                .allMatch(point -> results.measured(point).isEmpty())) {
            throw new InputException("No setting can run. " + results.refusals().get(0));
        }
        List<Map<String, Object>> rows = Report.objects(results.table());
        for (int point = 0; point < rows.size(); point++) {
            rows.get(point).put("notes", results.notes(point));
        }
        Stream<String> refusals = results.refusals().stream().map(reason -> "Some settings were refused. " + reason);
        return new Report(
                Map.of("rows", rows),
                results.table(),
                results.summary(),
                Stream.concat(refusals, results.notes().stream()).toList());
    }

    private static Variation parse(String text) {
        try {
            return Variation.parse(text);
        } catch (InputException fault) {
            throw fault.at("--vary " + Spelling.quote(text));
        }
    }
}
