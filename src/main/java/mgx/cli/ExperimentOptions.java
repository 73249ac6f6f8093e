package mgx.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.experiment.file.DataFile;
import mgx.experiment.file.Document;
import mgx.experiment.file.ExperimentFile;
import mgx.experiment.file.Located;
import mgx.experiment.study.Comparison;
import mgx.lesson.LessonFile;
import mgx.numerics.InputException;
import mgx.numerics.Lazy;
import mgx.numerics.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The experiment file and its overrides, as most commands take them. */
final class ExperimentOptions {
    @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "An experiment, a mesh or a matrix.")
    private Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Overrides a key, as in method.weight=0.5. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    /** A pipe can be read only once. */
    private final Lazy<Content> content = new Lazy<>(this::read);

    /** The file as a comparison, if it is one. */
    Optional<Comparison> comparison() {
        return document().filter(Comparison::isOne).map(document -> {
            if (!overrides.isEmpty()) {
                throw new InputException("--set changes one experiment, and " + file + " is a comparison.");
            }
            return Comparison.read(document, ExperimentFile.folderOf(file));
        });
    }

    private Optional<Document> document() {
        return content.get().document();
    }

    /** One of the two is present. */
    private record Content(Optional<Experiment> posed, Optional<Document> document) {}

    private Content read() {
        if (LessonFile.isMarkdown(file)) {
            throw new InputException(
                    file + " is a lesson. Open it with \"mgx FILE\", or test it with \"mgx lessons check FILE\".");
        }
        Optional<Experiment> posed = DataFile.posed(file);
        return new Content(posed, posed.isPresent() ? Optional.empty() : Optional.of(Document.read(file)));
    }

    private Located asWritten() {
        if (document().filter(Comparison::isOne).isPresent()) {
            throw new InputException(
                    file
                            + " is a comparison of several runs. Open it with \"mgx FILE\", or export its figure \"residual\".");
        }
        Located start = Located.of(content.get().posed().orElse(Experiment.DEFAULT), file.toString());
        return document()
                .map(document -> ExperimentFile.read(document, start, ExperimentFile.folderOf(file), Set.of()))
                .orElse(start);
    }

    /** For a command whose file is optional. Without one, the overrides change the defaults. */
    static Located load(Optional<Path> file, List<String> overrides) {
        ExperimentOptions options = new ExperimentOptions();
        options.overrides = overrides;
        file.ifPresent(path -> options.file = path);
        return options.overridden(
                file.isPresent() ? options.asWritten() : Located.of(Experiment.DEFAULT, "The default experiment"));
    }

    Located load() {
        return overridden(asWritten());
    }

    private Located overridden(Located written) {
        Located located = written;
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
