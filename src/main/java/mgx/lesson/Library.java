package mgx.lesson;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import mgx.experiment.Experiment;
import mgx.experiment.ValueType;
import mgx.experiment.file.Document;
import mgx.experiment.file.ExperimentFile;
import mgx.experiment.file.TextFiles;
import mgx.numerics.InputException;
import mgx.numerics.Lazy;
import mgx.numerics.Spelling;

/** Finds lessons and examples: those that are packed with the product, and those in a folder. */
public final class Library {
    private static final int MOST_LESSONS = 200;
    private static final Lazy<Document> INDEX =
            new Lazy<>(() -> Document.parse(TextFiles.packed("lessons/index.toml"), "index.toml", 1));

    private static final Lazy<List<Track>> TRACKS = new Lazy<>(
            () -> INDEX.get().tables("track").stream().map(Library::readTrack).toList());

    private Library() {}

    public static List<LessonFile> course() {
        return tracks().stream().flatMap(track -> track.lessons().stream()).toList();
    }

    public static List<Track> tracks() {
        return TRACKS.get();
    }

    private static Track readTrack(Document track) {
        return new Track(
                track.required("name"),
                track.required("needs"),
                track.list("lessons", new ValueType.Words()).parallelStream()
                        .map(name -> LessonFile.parse(TextFiles.packed("lessons/" + name), name, Optional.empty()))
                        .toList());
    }

    public static List<Experiment> examples() {
        return INDEX.get().list("examples", new ValueType.Words()).stream()
                .map(name -> ExperimentFile.parse(TextFiles.packed("lessons/examples/" + name), name))
                .toList();
    }

    /** One file, or the Markdown files of a folder in the order of their names. */
    public static List<LessonFile> at(Path path) {
        return files(path).stream().map(LessonFile::read).toList();
    }

    public static List<Path> files(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        List<Path> files = TextFiles.list(path).stream()
                .filter(LessonFile::isMarkdown)
                .filter(file -> !String.valueOf(file.getFileName())
                        .toLowerCase(Locale.ROOT)
                        .matches("(readme|glossary)\\.md|\\..*"))
                .sorted(Comparator.comparing(Library::padded))
                .toList();
        if (files.isEmpty() || files.size() > MOST_LESSONS) {
            throw new InputException("A folder of lessons holds from 1 to " + MOST_LESSONS + " Markdown files, and "
                    + path + " has " + files.size() + ".");
        }
        return files;
    }

    /** So that lesson 2 comes before lesson 10. */
    private static String padded(Path file) {
        return Pattern.compile("\\d{1,9}")
                .matcher(Spelling.fold(file.toString()))
                .replaceAll(digits -> "0".repeat(9 - digits.group().length()) + digits.group());
    }
}
