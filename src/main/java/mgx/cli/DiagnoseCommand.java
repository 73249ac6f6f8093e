package mgx.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mgx.experiment.diagnosis.Deviation;
import mgx.experiment.diagnosis.Diagnosis;
import mgx.experiment.diagnosis.Evidence;
import mgx.experiment.diagnosis.Setting;
import mgx.experiment.file.Located;
import mgx.experiment.file.Table;
import mgx.experiment.file.VectorFile;
import mgx.numerics.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mgx diagnose}. */
@Command(name = "diagnose", description = "Finds how your own multigrid differs from an experiment.")
final class DiagnoseCommand extends ReportCommand {
    @Mixin
    private ExperimentOptions input = new ExperimentOptions();

    @Option(names = "--before", paramLabel = "U0", description = "Your first guess, as text or .npy.")
    private @Nullable Path before;

    @Option(
            names = "--after",
            paramLabel = "U1",
            description = "Your vector after one cycle. Repeat it for later cycles.")
    private List<Path> after = new ArrayList<>();

    @Option(names = "--rhs", paramLabel = "F", description = "Your right-hand side, in place of the experiment's.")
    private @Nullable Path rhs;

    @Option(names = "--history", paramLabel = "R", description = "Your residual norms, in place of the vectors.")
    private @Nullable Path history;

    private Evidence evidence() {
        if (history != null && before == null && after.isEmpty() && rhs == null) {
            return Evidence.Norms.read(history);
        }
        if (history != null || before == null || after.isEmpty()) {
            throw new InputException(
                    "Give either --before and --after, with --rhs if you like, or --history alone. See \"mgx diagnose --help\".");
        }
        return new Evidence.Iterates(
                VectorFile.read(before),
                after.stream().map(VectorFile::read).toList(),
                Optional.ofNullable(rhs).map(VectorFile::read));
    }

    @Override
    Report report() {
        Located experiment = input.load();
        Evidence evidence = evidence();
        Diagnosis found = experiment.compute(e ->
                Diagnosis.of(e, evidence, share -> progress(Math.round(100 * share) + "% of the pairs tried")));
        progress("");
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("verdict", found.outcome().key());
        fields.put("changes", found.changes().fields());
        fields.put(
                "alternatives",
                found.alternatives().stream().map(Deviation::fields).toList());
        fields.put("mismatch", found.mismatch());
        fields.put("conventions", found.conventions());
        List<Setting<?>> settings = found.changes().settings();
        Table table = Table.of(
                List.of("key", "value", "line of the algorithm"),
                IntStream.range(0, settings.size()),
                k -> List.of(
                        settings.get(k).key().key(),
                        settings.get(k).text(),
                        found.causes().get(k).formula()));
        String words = found.paragraphs().stream()
                .map(paragraph -> "\n\n" + paragraph.heading() + ". " + paragraph.text())
                .collect(joining("", found.headline(), ""));
        return new Report(fields, table, words, List.of());
    }
}
