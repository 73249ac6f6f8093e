package mgx.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;
import mgx.experiment.run.Notes;
import mgx.experiment.run.Setup;
import mgx.experiment.timeline.StepVectors;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.Schedule;
import mgx.numerics.cycle.Step;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mgx steps}. */
@Command(name = "steps", description = "Lists the steps of the first iteration.")
final class StepsCommand extends ReportCommand {
    private static final int STEP_LIMIT = 200_000;

    @Mixin
    private ExperimentOptions input = new ExperimentOptions();

    @Option(
            names = "--vectors",
            paramLabel = "FOLDER",
            description = "Also writes every vector after every step into a new folder, for NumPy or MATLAB.")
    private @Nullable Path vectors;

    @Override
    Report report() {
        return input.load().compute(experiment -> {
            Setup setup = Setup.of(experiment);
            Schedule schedule = setup.solver().schedule(1);
            if (schedule.size() > STEP_LIMIT) {
                throw new InputException("The first iteration has " + Numbers.count(schedule.size(), "step")
                        + "; at most " + Numbers.count(STEP_LIMIT) + " can be listed.");
            }
            if (vectors != null) {
                StepVectors.write(setup, 1, vectors, share -> {});
            }
            List<Step> steps = schedule.toList();
            Table table = Table.of(
                    List.of("step", "kind", "level"),
                    IntStream.range(0, steps.size()),
                    k -> List.of(
                            k + 1, steps.get(k).action().kind(), steps.get(k).level()));
            String summary = Numbers.count(steps.size(), "step") + ", "
                    + Numbers.brief(setup.hierarchy().work(schedule)) + " work units. Level 0 is the coarsest.";
            return new Report(Map.of("steps", Report.objects(table)), table, summary, Notes.of(setup));
        });
    }
}
