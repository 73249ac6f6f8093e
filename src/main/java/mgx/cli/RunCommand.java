package mgx.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import mgx.experiment.MethodKeys;
import mgx.experiment.run.Notes;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.timeline.Captions;
import mgx.numerics.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code mgx run}. */
@Command(name = "run", description = "Runs an experiment and prints its history.")
final class RunCommand extends ReportCommand {
    @Mixin
    private ExperimentOptions input = new ExperimentOptions();

    @Override
    Report report() {
        return input.load().compute(experiment -> {
            Setup setup = Setup.of(experiment);
            Run run = Run.of(setup);
            int unknowns = setup.space().unknowns().count();
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("unknowns", unknowns);
            fields.put("levels", setup.hierarchy().size());
            fields.put("status", run.status().key());
            fields.put("solve_seconds", run.last().seconds());
            fields.put("operator_complexity", setup.hierarchy().operatorComplexity());
            fields.put("grid_complexity", setup.hierarchy().gridComplexity());
            fields.put("history", Report.objects(run.table()));
            String summary = MethodKeys.describe(experiment) + ", " + Numbers.count(unknowns, "unknown") + " on "
                    + Numbers.count(setup.hierarchy().size(), "level") + ", "
                    + Numbers.brief(run.last().seconds()) + " s.\n" + Captions.ending(run, experiment);
            Stream<String> mistakes = experiment.mistakes().stream()
                    .sorted()
                    .map(mistake -> "A deliberate mistake is on: " + mistake.label() + ".");
            return new Report(
                    fields,
                    run.table(),
                    summary,
                    Stream.concat(mistakes, Notes.of(setup).stream()).toList());
        });
    }
}
