package mgx.lesson;

import static java.util.stream.Collectors.joining;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import mgx.experiment.Experiment;
import mgx.experiment.ValueType;
import mgx.experiment.file.ExperimentFile;
import mgx.experiment.file.SafeFile;
import mgx.experiment.file.TextFiles;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Tab;
import mgx.figure.view.View;
import mgx.figure.view.ViewKey;
import mgx.figure.view.ViewKeys;
import mgx.numerics.InputException;

/**
 * What the window shows at one moment, as a page of a lesson that has no text.
 *
 * @param rows the pictures, if they are not the page's own
 * @param steps how many steps a clicker takes before the next scene
 * @param point the key whose control stays on the screen, or the empty string
 */
public record LessonScene(
        String heading,
        Tab tab,
        List<List<Picture>> rows,
        Experiment experiment,
        long position,
        long steps,
        View view,
        String point) {
    /** Begins a lesson file with this scene. The file's name becomes the title. */
    public void start(Path file) {
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        write(file, "# " + escaped(name.isBlank() ? "Scenes" : name) + "\n", heading);
    }

    /** Adds this scene at the end of a lesson file, and leaves the rest of it as it is. */
    public void appendTo(Path file) {
        String text = TextFiles.read(file, LessonFile.SIZE_LIMIT);
        Set<String> taken = LessonFile.parse(text, file.toString(), Optional.of(file)).draft().pages().stream()
                .map(Page::title)
                .collect(Collectors.toSet());
        String free = oneLine(heading);
        for (int k = 2; taken.contains(free); k++) {
            free = oneLine(heading) + " (" + k + ")";
        }
        write(file, text.stripTrailing() + "\n", free);
    }

    /** Nothing is written unless the file then gives back this very scene. */
    private void write(Path file, String before, String title) {
        String text =
                before + "\n## " + escaped(title) + "\n\n```setup\n" + setup(ExperimentFile.folderOf(file)) + "```\n";
        if (text.getBytes(StandardCharsets.UTF_8).length > LessonFile.SIZE_LIMIT) {
            throw new InputException("The scene was not added, because " + file
                    + " would be larger than a lesson may be. Start a new file.");
        }
        LessonFile lesson = LessonFile.parse(text, file.toString(), Optional.of(file));
        if (!lesson.faults().isEmpty()) {
            throw new InputException(
                    "The scene was not added. " + lesson.faults().get(0));
        }
        Page last = lesson.draft().pages().get(lesson.draft().pages().size() - 1);
        if (!last.title().equals(oneLine(title))) {
            throw new InputException(
                    "The scene was not added, because " + file + " ends in a block or a comment that is never closed.");
        }
        Staging read = last.staging();
        if (!read.experiment().experiment().equals(experiment)
                || read.pictures().isPresent() == rows.isEmpty()) {
            throw new InputException("The scene was not added, because the set-up at the top of " + file
                    + " would change it. Start a new file.");
        }
        SafeFile.write(file, text);
    }

    private String setup(Path folder) {
        StringBuilder toml = new StringBuilder("screen = " + ValueType.quoted(tab.key()) + "\n");
        if (!rows.isEmpty()) {
            toml.append(rows.stream()
                    .map(row -> ValueType.quoted(row.stream().map(Picture::key).collect(joining(" "))))
                    .collect(joining(", ", "pictures = [", "]\n")));
        }
        toml.append("position = " + position + "\nsteps = " + steps + "\n");
        if (!point.isEmpty()) {
            toml.append("point = " + ValueType.quoted(point) + "\n");
        }
        ViewKeys.ALL.forEach(key -> toml.append(line(key)));
        return toml + ExperimentFile.keys(ExperimentFile.relativeTo(folder, experiment), "");
    }

    private <T> String line(ViewKey<T> key) {
        return view.find(key)
                .map(value -> "view." + key.key() + " = " + key.type().toml(value) + "\n")
                .orElse("");
    }

    private static String oneLine(String text) {
        return text.isBlank() ? "Scene" : text.strip().replaceAll("\\s+", " ");
    }

    /** The lecturer's words stay words, whatever Markdown would make of them. */
    private static String escaped(String text) {
        return oneLine(text).replaceAll("[\\\\`*_{}\\[\\]<>#$&!]", "\\\\$0");
    }
}
