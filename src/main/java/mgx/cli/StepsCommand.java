package mgx.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;
import mgx.experiment.run.Notes;
import mgx.experiment.run.Setup;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.Schedule;
import mgx.numerics.cycle.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code mgx steps}. */
@Command(name = "steps", description = "Lists the steps of the first iteration.")
final class StepsCommand extends ReportCommand {
    private static final int STEP_LIMIT = 200_000;

    @Mixin
    private ExperimentOptions input = new ExperimentOptions();

    @Override
    Report report() {
        return input.load().compute(experiment -> {
            Setup setup = Setup.of(experiment);
            Schedule schedule = setup.solver().schedule(1);
            if (schedule.size() > STEP_LIMIT) {
                throw new InputException("The first iteration has " + Numbers.count(schedule.size(), "step")
                        + "; at most " + Numbers.count(STEP_LIMIT) + " can be listed.");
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
