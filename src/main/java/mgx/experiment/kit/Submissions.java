package mgx.experiment.kit;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import mgx.experiment.file.Table;
import mgx.experiment.file.TextFiles;
import mgx.numerics.InputException;

/** The grades of a folder that has a folder for each student. */
public final class Submissions {
    /** An unpacked archive often has the kit one or two folders down. */
    private static final int DEPTH = 2;

    private Submissions() {}

    public static Table grade(Path folder, DoubleConsumer progress) {
        List<Path> students = subfolders(folder);
        if (students.stream().allMatch(student -> find(student, DEPTH).isEmpty())) {
            throw new InputException(
                    folder + " is not a kit, and none of its folders is. A kit has a file experiment.toml.");
        }
        List<String> columns = new ArrayList<>(List.of("submission", "exercise", "right"));
        Stream.of(Part.values()).forEach(part -> columns.add(part.key()));
        columns.add("remarks");
        List<List<Object>> rows = new ArrayList<>();
        for (Path student : students) {
            rows.add(row(student));
            progress.accept((double) rows.size() / students.size());
        }
        return new Table(columns, rows);
    }

    private static List<Path> subfolders(Path folder) {
        return TextFiles.list(folder).stream()
                .filter(entry -> Files.isDirectory(entry)
                        && !String.valueOf(entry.getFileName()).matches("\\..*|__MACOSX"))
                .sorted()
                .toList();
    }

    private static Optional<Path> find(Path folder, int depth) {
        if (Kit.isOne(folder)) {
            return Optional.of(folder);
        }
        return depth == 0 || !Files.isReadable(folder)
                ? Optional.empty()
                : subfolders(folder).stream()
                        .flatMap(inner -> find(inner, depth - 1).stream())
                        .findFirst();
    }

    /** A broken submission gets its row too, so that nobody is overlooked. */
    private static List<Object> row(Path student) {
        List<Object> row = new ArrayList<>(List.of(String.valueOf(student.getFileName())));
        try {
            Kit kit = Kit.open(find(student, DEPTH).orElse(student));
            List<Grade> grades = Grader.of(kit);
            row.add(Exercise.describe(kit.exercise()));
            row.add(Grade.right(grades));
            grades.forEach(grade -> row.add(grade.state().key()));
            row.add(grades.stream()
                    .filter(grade -> grade.state() == Grade.State.WRONG || grade.state() == Grade.State.FAILED)
                    .map(grade -> grade.part().key() + ": " + grade.finding())
                    .collect(joining(" ")));
        } catch (InputException fault) {
            row.addAll(List.of("", 0L));
            row.addAll(Collections.nCopies(Part.values().length, Grade.State.MISSING.key()));
            row.add(fault.describe());
        }
        return row;
    }
}
