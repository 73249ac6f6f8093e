package mgx.experiment.file;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import mgx.experiment.Experiment;
import mgx.experiment.FileType;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;
import org.tomlj.TomlTable;

/** The experiment format. */
public final class ExperimentFile {
    private static final List<Parameter<Path>> FILES = List.of(ProblemKeys.MATRIX, ProblemKeys.MESH);

    private ExperimentFile() {}

    public static Located read(Path file) {
        return read(Document.read(file), Located.of(Experiment.DEFAULT, file.toString()), folderOf(file), Set.of());
    }

    /** Reads and checks text that is in no file, such as a paste. */
    public static Experiment parse(String text, String source) {
        return read(Document.parse(text, source, 1), Located.of(Experiment.DEFAULT, source), Path.of(""), Set.of())
                .checked();
    }

    /**
     * Lays the keys of a document over an experiment.
     *
     * @param folder what file names are relative to
     * @param foreign the top-level keys that the caller reads itself
     */
    public static Located read(Document document, Located base, Path folder, Set<String> foreign) {
        return read(document, new Reading(base, folder, true), foreign);
    }

    /** The same for a lesson or a submission, which must not lead the reader's machine to a server. */
    public static Located readLocal(Document document, Located base, Path folder, Set<String> foreign) {
        return read(document, new Reading(base, folder, false), foreign);
    }

    private static Located read(Document document, Reading reading, Set<String> foreign) {
        for (String key : document.keys()) {
            if (!Spelling.fold(key).equals("format") && !foreign.contains(Spelling.fold(key))) {
                reading.entry(document, "", key);
            }
        }
        return reading.result;
    }

    private static final class Reading {
        private final Path folder;
        private final boolean mayNameServers;
        private final Set<Parameter<?>> seen = new HashSet<>();
        private Located result;

        Reading(Located base, Path folder, boolean mayNameServers) {
            this.mayNameServers = mayNameServers;
            this.result = base;
            this.folder = folder;
        }

        void entry(Document document, String prefix, String key) {
            Object value = document.value(key).orElseThrow();
            if (prefix.isEmpty() && value instanceof TomlTable) {
                List<String> tables = Keys.ALL.stream()
                        .map(Parameter::table)
                        .filter(t -> !t.isEmpty())
                        .distinct()
                        .toList();
                if (!tables.contains(Spelling.fold(key))) {
                    throw new InputException(
                                    "Unknown table " + Spelling.quote(key) + ". " + Spelling.advice(key, tables))
                            .at(document.place(key));
                }
                Document table = document.table(key).orElseThrow();
                table.keys().forEach(inner -> entry(table, key + ".", inner));
                return;
            }
            try {
                Parameter<?> parameter = Keys.named(prefix + key);
                if (!seen.add(parameter)) {
                    throw new InputException(parameter.key(), "This key is given twice.");
                }
                Experiment read =
                        !mayNameServers && parameter.type() instanceof FileType && value instanceof String name
                                ? parameter.parseInto(result.experiment(), name)
                                : parameter.readInto(result.experiment(), value);
                result = result.with(resolve(read, folder), parameter.key(), document.place(key));
            } catch (InputException fault) {
                throw fault.at(document.place(key));
            }
        }
    }

    /** Makes file names absolute, so that an experiment means the same wherever it is saved next. */
    public static Experiment resolve(Experiment experiment, Path folder) {
        return mapFiles(
                experiment, file -> folder.resolve(file).toAbsolutePath().normalize());
    }

    public static void save(Experiment experiment, Path file) {
        SafeFile.write(file, text(relativeTo(folderOf(file), experiment)));
    }

    public static Experiment relativeTo(Path folder, Experiment experiment) {
        return mapFiles(
                experiment, file -> Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file);
    }

    public static Path folderOf(Path file) {
        return requireNonNull(file.toAbsolutePath().normalize().resolve("..").normalize());
    }

    private static Experiment mapFiles(Experiment experiment, UnaryOperator<Path> change) {
        Experiment result = experiment;
        for (Parameter<Path> key : FILES) {
            if (experiment.has(key)) {
                result = result.with(key, change.apply(experiment.get(key)));
            }
        }
        return result;
    }

    public static String text(Experiment experiment) {
        return "format = " + Document.FORMAT + "\n" + keys(experiment, "");
    }

    /** The keys that were set, as TOML tables whose names begin with the prefix. */
    public static String keys(Experiment experiment, String prefix) {
        StringBuilder text = new StringBuilder();
        String table = "";
        for (Parameter<?> parameter : Keys.ALL.stream().filter(experiment::has).toList()) {
            if (!parameter.table().equals(table)) {
                table = parameter.table();
                text.append("\n[").append(prefix).append(table).append("]\n");
            }
            text.append(parameter.name())
                    .append(" = ")
                    .append(toml(experiment, parameter))
                    .append('\n');
        }
        return text.toString();
    }

    private static <T> String toml(Experiment experiment, Parameter<T> parameter) {
        return parameter.type().toml(experiment.get(parameter));
    }
}
