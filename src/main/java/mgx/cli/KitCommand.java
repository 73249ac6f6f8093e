package mgx.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mgx.experiment.ValueType;
import mgx.experiment.file.Table;
import mgx.experiment.kit.Exercise;
import mgx.experiment.kit.Grade;
import mgx.experiment.kit.Grader;
import mgx.experiment.kit.Kit;
import mgx.experiment.kit.Language;
import mgx.experiment.kit.Submissions;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code mgx kit}. */
@Command(
        name = "kit",
        description = "Writes an exercise in which you program a V-cycle, or checks one.",
        subcommands = KitCommand.Check.class)
final class KitCommand implements Runnable {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "Where the exercise goes. No file is overwritten.")
    private @Nullable Path folder;

    @Option(
            names = "--language",
            paramLabel = "NAME",
            description = "python, the default, or matlab. That also runs in Octave.")
    private String language = Language.PYTHON.key();

    @Option(names = "--experiment", paramLabel = "FILE", description = "Gives the grid, the smoother and the sweeps.")
    private @Nullable Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Overrides a key, as in problem.dimension=2. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    @Override
    public void run() {
        Path target = folder;
        if (target == null) {
            throw new InputException("Write \"mgx kit FOLDER --language python\", or \"mgx kit check FOLDER\".");
        }
        Language chosen = language();
        PrintWriter out = spec.commandLine().getOut();
        ExperimentOptions.load(Optional.ofNullable(file), overrides).compute(e -> {
            List<String> kept = Kit.write(target, e, chosen);
            out.println("Wrote a kit for " + Exercise.describe(Exercise.of(e)) + ". Start with "
                    + target.resolve("README.txt") + ".");
            Exercise.leftOut(e).ifPresent(out::println);
            if (!kept.isEmpty()) {
                out.println("These files were there already, and are unchanged: " + String.join(", ", kept) + ".");
            }
            return kept;
        });
    }

    private Language language() {
        try {
            return language.equalsIgnoreCase("octave")
                    ? Language.MATLAB
                    : new ValueType.OneOf<>(List.of(Language.values())).parse(language);
        } catch (InputException fault) {
            throw fault.at("--language");
        }
    }

    /** {@code mgx kit check}. */
    @Command(name = "check", description = "Marks the results that a kit's driver has saved. It runs no code.")
    static final class Check extends ReportCommand {
        @CommandLine.Parameters(paramLabel = "FOLDER", description = "A kit, or a folder with a kit for each student.")
        private Path folder = Path.of("");

        @Override
        Report report() {
            if (!Kit.isOne(folder)) {
                Table table = Submissions.grade(folder, share -> progress(Math.round(100 * share) + "%"));
                progress("");
                return new Report(
                        Map.of("submissions", Report.objects(table)),
                        table,
                        Numbers.count(table.rows().size(), "submission") + ".",
                        List.of());
            }
            List<Grade> grades = Grader.of(Kit.open(folder));
            Table table = Table.of(
                    List.of("function", "state"),
                    IntStream.range(0, grades.size()),
                    k -> List.of(
                            grades.get(k).part().key(), grades.get(k).state().key()));
            List<Map<String, Object>> functions = Report.objects(table);
            StringBuilder summary = new StringBuilder(Grade.tally(grades));
            boolean prompted = false;
            for (int k = 0; k < grades.size(); k++) {
                Grade grade = grades.get(k);
                functions.get(k).put("finding", grade.finding());
                functions.get(k).put("details", grade.details());
                boolean missing = grade.state() == Grade.State.MISSING;
                if (grade.state() != Grade.State.RIGHT && !(missing && prompted)) {
                    summary.append("\n\n")
                            .append(grade.part().key())
                            .append(": ")
                            .append(grade.finding());
                    grade.details().forEach(detail -> summary.append("\n  ").append(detail));
                }
                prompted |= missing;
            }
            return new Report(
                    new TreeMap<>(Map.of("functions", functions, "right", Grade.right(grades))),
                    table,
                    summary.toString(),
                    List.of());
        }
    }
}
