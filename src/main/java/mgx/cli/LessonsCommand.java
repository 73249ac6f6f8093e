package mgx.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.file.Table;
import mgx.lesson.LessonCheck;
import mgx.lesson.LessonFile;
import mgx.lesson.Library;
import mgx.lesson.course.CourseCheck;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code mgx lessons}. */
@Command(
        name = "lessons",
        description = "Checks lessons, or writes one as a handout.",
        subcommands = {LessonsCommand.Check.class, HandoutCommand.class})
final class LessonsCommand implements Runnable {
    @Override
    public void run() {
        throw new InputException(
                "Write \"mgx lessons check [PATH]\" or \"mgx lessons export LESSON --out FILE\". To open a folder of this name, write \"mgx ./lessons\".");
    }
    /** {@code mgx lessons check}. */
    @Command(
            name = "check",
            description = "Loads every page, typesets every formula, runs every experiment and tries every challenge.")
    static final class Check extends ReportCommand {
        @CommandLine.Parameters(
                arity = "0..1",
                paramLabel = "PATH",
                description = "A lesson or a folder of them. With none, the built-in course.")
        private @Nullable Path path;

        @CommandLine.Option(
                names = "--strict",
                description =
                        "Also finds terms that are used too early, options that give themselves away, and quoted numbers that no picture shows. The built-in course is always checked so.")
        private boolean strict;

        private List<List<String>> faults(List<LessonFile> files) {
            List<List<String>> faults =
                    files.parallelStream().map(LessonCheck::faults).toList();
            if (path != null && !strict) {
                return faults;
            }
            List<List<String>> further = CourseCheck.faults(files);
            return IntStream.range(0, files.size())
                    .mapToObj(k -> Stream.concat(faults.get(k).stream(), further.get(k).stream())
                            .toList())
                    .toList();
        }

        @Override
        Report report() {
            List<LessonFile> files = path == null ? Library.course() : Library.at(path);
            List<List<String>> faults = faults(files);
            List<String> all = faults.stream().flatMap(List::stream).toList();
            int questions = files.stream()
                    .mapToInt(file -> file.draft().questions().size())
                    .sum();
            Table table = Table.of(
                    List.of("lesson", "pages", "questions", "faults"),
                    IntStream.range(0, files.size()),
                    k -> List.of(
                            files.get(k).title(),
                            files.get(k).draft().pages().size(),
                            files.get(k).draft().questions().size(),
                            faults.get(k).size()));
            return new Report(
                    new TreeMap<>(Map.of("lessons", files.size(), "questions", questions, "faults", all.size())),
                    table,
                    Numbers.count(files.size(), "lesson") + ", " + Numbers.count(questions, "question") + ", "
                            + Numbers.count(all.size(), "fault") + ".",
                    all);
        }

        @Override
        boolean notesAreFaults() {
            return true;
        }
    }
}
