package mgx.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mgx.experiment.FileType;
import mgx.experiment.file.Table;
import mgx.figure.export.FigureFile;
import mgx.lesson.LessonFile;
import mgx.lesson.Library;
import mgx.lesson.handout.Handout;
import mgx.numerics.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code mgx lessons export}. */
@Command(name = "export", description = "Writes a lesson as a handout: one HTML file with its figures and questions.")
final class HandoutCommand extends ReportCommand {
    @CommandLine.Parameters(
            paramLabel = "LESSON",
            description = "A lesson's file, or the number of a lesson of the built-in course.")
    private String lesson = "";

    @CommandLine.Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The file to write. Its name ends in .html.")
    private Path out = Path.of("");

    @CommandLine.Option(
            names = "--answers",
            description = "Adds the answers, their explanations and the glossary's entries.")
    private boolean answers;

    @Override
    Report report() {
        if (!FigureFile.hasExtension(out, "html") && !FigureFile.hasExtension(out, "htm")) {
            throw new InputException("The name " + out + " must end in .html.");
        }
        Handout.of(chosen(), answers).write(out);
        return new Report(
                Map.of("file", out.toString()), new Table(List.of("file"), List.of()), "Wrote " + out + ".", List.of());
    }

    private LessonFile chosen() {
        Path file = new FileType().parse(lesson);
        if (!lesson.matches("\\d{1,9}") || Files.exists(file)) {
            return LessonFile.read(file);
        }
        List<LessonFile> course = Library.course();
        int number = Integer.parseInt(lesson);
        if (number < 1 || number > course.size()) {
            throw new InputException(
                    "The course has the lessons 1 to " + course.size() + ", and no lesson " + number + ".");
        }
        return course.get(number - 1);
    }
}
