package mgx.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.experiment.file.ExperimentFile;
import mgx.experiment.file.Located;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The experiment file and its overrides, as most commands take them. */
final class ExperimentOptions {
    @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "An experiment file.")
    private Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Overrides a key, as in method.weight=0.5. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    Located load() {
        Located located = ExperimentFile.read(file);
        for (String override : overrides) {
            String place = "--set " + Spelling.quote(override);
            int equals = override.indexOf('=');
            try {
                if (equals < 0) {
                    throw new InputException("Write KEY=VALUE, as in method.weight=0.5.");
                }
                Parameter<?> key = Keys.named(override.substring(0, equals));
                String value = override.substring(equals + 1).strip().replaceAll("^\"(.*)\"$|^'(.*)'$", "$1$2");
                located = located.with(
                        ExperimentFile.resolve(
                                key.parseInto(located.experiment(), value), ExperimentFile.folderOf(file)),
                        key.key(),
                        place);
            } catch (InputException fault) {
                throw fault.at(place);
            }
        }
        return located;
    }
}
