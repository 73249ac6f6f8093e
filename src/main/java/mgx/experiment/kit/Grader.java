package mgx.experiment.kit;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import mgx.experiment.diagnosis.Contrast;
import mgx.experiment.diagnosis.Diagnosis;
import mgx.experiment.diagnosis.Evidence;
import mgx.experiment.diagnosis.Symptoms;
import mgx.experiment.file.NumberArray;
import mgx.experiment.file.TextFiles;
import mgx.experiment.file.VectorFile;
import mgx.experiment.run.Setup;
import mgx.experiment.timeline.Field;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Grid;

/** Holds the results that a kit's driver has saved against ours. */
public final class Grader {
    /** Relative to the largest entry. It allows for any order of the arithmetic. */
    private static final double TOLERANCE = 1e-9;

    private static final int LONGEST_MESSAGE = 300;

    private final Kit kit;
    private final Answers answers;
    private final List<Grade> grades = new ArrayList<>();

    private Grader(Kit kit) {
        this.kit = kit;
        this.answers = new Answers(kit);
    }

    public static List<Grade> of(Kit kit) {
        Grader grader = new Grader(kit);
        for (Part part : Part.values()) {
            Grade grade;
            try {
                grade = grader.grade(part);
            } catch (InputException unreadable) {
                grade = new Grade(part, Grade.State.FAILED, unreadable.describe());
            }
            grader.grades.add(grade);
        }
        return List.copyOf(grader.grades);
    }

    private Grade grade(Part part) {
        if (Files.exists(kit.error(part))) {
            String message = TextFiles.read(kit.error(part), TextFiles.MEBIBYTE)
                    .replaceAll("[\\s\\p{Cntrl}]+", " ")
                    .strip();
            return new Grade(
                    part,
                    Grade.State.FAILED,
                    "It stopped with an error: " + message.substring(0, Math.min(LONGEST_MESSAGE, message.length())));
        }
        if (!Files.exists(kit.result(part.key()))) {
            return new Grade(
                    part,
                    Grade.State.MISSING,
                    "Write " + part.key() + " in " + kit.language().fileOf(part) + ", and run \""
                            + kit.language().command() + "\".");
        }
        List<double[]> results = new ArrayList<>(List.of(read(part, part.key())));
        double[] ours = answers.of(part);
        // Only a second cycle shows what the first one has left behind.
        if (part == Part.VCYCLE && Files.exists(kit.result("vcycle2"))) {
            results.add(read(part, "vcycle2"));
        }
        boolean second = results.size() > 1 && firstWrong(results.get(0), ours).isEmpty();
        Grid grid = answers.gridOf(part);
        Contrast.OfVectors contrast = new Contrast.OfVectors(
                part.result() + (second ? " after the second cycle" : ""),
                new Field(grid, results.get(second ? 1 : 0)),
                new Field(grid, second ? answers.iterate(part, 2) : ours));
        OptionalInt wrong =
                firstWrong(contrast.theirs().values(), contrast.ours().values());
        if (wrong.isEmpty()) {
            return new Grade(part, Grade.State.RIGHT, "Every entry is right.", List.of(), Optional.of(contrast));
        }
        List<String> details = new ArrayList<>(List.of(entry(part, contrast, wrong.getAsInt(), second)));
        String finding = finding(part, contrast, results, details);
        return new Grade(part, Grade.State.WRONG, finding, List.copyOf(details), Optional.of(contrast));
    }

    private double[] read(Part part, String name) {
        NumberArray array = VectorFile.read(kit.result(name));
        Grid grid = answers.gridOf(part);
        if (array.values().length != grid.size()) {
            String side = Integer.toString(grid.stride());
            throw new InputException("It returned " + array.size() + ". With the boundary, its " + grid.describe()
                    + " need " + (grid.dimension() == 1 ? side : side + "×" + side) + ".");
        }
        return array.values();
    }

    private static OptionalInt firstWrong(double[] theirs, double[] ours) {
        double allowed = TOLERANCE * Arithmetic.largest(ours);
        return IntStream.range(0, ours.length)
                .filter(node -> !(Math.abs(theirs[node] - ours[node]) <= allowed))
                .findFirst();
    }

    private String entry(Part part, Contrast.OfVectors contrast, int node, boolean second) {
        Grid grid = answers.gridOf(part);
        double theirs = contrast.theirs().values()[node];
        double ours = contrast.ours().values()[node];
        boolean alike = Sum.number(theirs).equals(Sum.number(ours));
        String right = alike ? Numbers.exact(ours) : Sum.number(ours);
        String start = (second ? "After the second cycle, the" : "The") + " first wrong entry is "
                + kit.language().entry(part.result(), grid, node) + ". Yours is "
                + (alike ? Numbers.exact(theirs) : Sum.number(theirs)) + ". ";
        if (!grid.isUnknown(node)) {
            return start + "It lies on the boundary, and should be " + right + ".";
        }
        return start + "It should be "
                + answers.arithmetic(part, node).map(sum -> sum + " = ").orElse("") + right + ".";
    }

    private String finding(Part part, Contrast.OfVectors contrast, List<double[]> results, List<String> details) {
        double[] theirs = contrast.theirs().values();
        double[] ours = contrast.ours().values();
        Grid grid = answers.gridOf(part);
        double[] inner = ours.clone();
        grid.unknowns().forEach(node -> inner[node] = theirs[node]);
        if (firstWrong(inner, ours).isEmpty()) {
            return "Only the boundary is wrong.";
        }
        if (part == Part.VCYCLE || part == Part.FMG) {
            Optional<Grade> earlier = grades.stream()
                    .filter(grade -> grade.state() == Grade.State.WRONG)
                    .findFirst();
            if (earlier.isPresent()) {
                return "Mend " + earlier.get().part().key() + " first, since this function uses it.";
            }
        }
        if (List.of(Part.SWEEP, Part.VCYCLE, Part.FMG).contains(part)) {
            return diagnosed(part, results, details);
        }
        for (Map.Entry<String, double[]> slip : answers.slips(part).entrySet()) {
            if (firstWrong(theirs, slip.getValue()).isEmpty()) {
                return slip.getKey();
            }
        }
        return Symptoms.where(contrast);
    }

    private String diagnosed(Part part, List<double[]> results, List<String> details) {
        Setup method = answers.method(part);
        Evidence evidence = new Evidence.Iterates(
                new NumberArray("u", 1, method.firstGuess()),
                results.stream()
                        .map(result -> new NumberArray(part.key(), 1, result))
                        .toList(),
                Optional.empty());
        Diagnosis found = Diagnosis.of(method.experiment(), evidence, share -> {});
        found.causes().forEach(cause -> details.add(cause.lookFor()));
        if (found.outcome() == Diagnosis.Outcome.EXPLAINED) {
            return (found.headline() + " " + String.join(" ", found.conventions())).strip();
        }
        if (found.outcome() == Diagnosis.Outcome.MATCHES) {
            return found.conventions().isEmpty()
                    ? "It is nearly right. Compute in double precision, and do not round the weight."
                    : String.join(" ", found.conventions());
        }
        if (part != Part.SWEEP) {
            details.add(
                    "Compare your function with the steps in its comment, line by line. Check which arrays and which h each call gets.");
        }
        return "We do not know this mistake. " + Symptoms.where((Contrast.OfVectors) found.contrast());
    }
}
