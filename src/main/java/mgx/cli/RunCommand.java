package mgx.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.advice.Advice;
import mgx.experiment.advice.Remedy;
import mgx.experiment.run.Notes;
import mgx.experiment.run.Run;
import mgx.experiment.run.Runner;
import mgx.experiment.run.Setup;
import mgx.experiment.run.Verdict;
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
            Runner runner = new Runner(setup, false);
            Run run = runner.finish(iterate -> {});
            int unknowns = setup.space().unknowns().count();
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("unknowns", unknowns);
            fields.put("levels", setup.hierarchy().size());
            fields.put("status", run.status().key());
            fields.put("solve_seconds", run.last().seconds());
            fields.put("operator_complexity", setup.hierarchy().operatorComplexity());
            fields.put("grid_complexity", setup.hierarchy().gridComplexity());
            fields.put("history", Report.objects(run.table()));
            double energyError = experiment.onMesh() ? setup.problem().energyError(runner.approximation()) : Double.NaN;
            if (experiment.onMesh() && experiment.has(ProblemKeys.EXACT)) {
                fields.put("energy_error", energyError);
            }
            Advice advice = Advice.of(run, setup);
            fields.put("observed_factor", run.factor());
            fields.put(
                    "remedies",
                    advice.remedies().stream().map(RunCommand::fields).toList());
            String summary = MethodKeys.describe(experiment) + ", " + Numbers.count(unknowns, "unknown") + " on "
                    + Numbers.count(setup.hierarchy().size(), "level") + ", "
                    + Numbers.brief(run.last().seconds()) + " s.\n" + Verdict.of(run, experiment)
                    + (Double.isFinite(energyError) ? " The energy error is " + Numbers.brief(energyError) + "." : "");
            List<String> notes = new ArrayList<>();
            experiment.mistakes().stream()
                    .sorted()
                    .forEach(mistake -> notes.add("A deliberate mistake is on: " + mistake.label() + "."));
            notes.addAll(Notes.of(setup));
            notes.addAll(Verdict.warnings(run, setup));
            Verdict.discretizationReached(run, setup).ifPresent(notes::add);
            notes.addAll(advice.notes());
            return new Report(fields, run.table(), summary, notes);
        });
    }

    private static Map<String, Object> fields(Remedy remedy) {
        return new TreeMap<>(Map.of("name", remedy.name(), "set", remedy.settings(), "factor", remedy.factor()));
    }
}
