package mgx.experiment.kit;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.file.Document;
import mgx.experiment.file.ExperimentFile;
import mgx.experiment.file.Located;
import mgx.experiment.file.SafeFile;
import mgx.experiment.file.TextFiles;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Grid;
import mgx.numerics.problem.Source;

/**
 * The folder of an exercise. It holds the experiment, the inputs, the student's code, and the results that its driver
 * saves. We read the results, and never run the code.
 */
public record Kit(Path folder, Experiment exercise, Language language) {
    private static final String EXPERIMENT = "experiment.toml";

    /** Boundary values that are not zero show a step that overwrites them. */
    static final int BOUNDARY_VALUE = 1;

    /** Writes the files that the folder lacks, and returns the names of those that it had. */
    public static List<String> write(Path folder, Experiment experiment, Language language) {
        Experiment exercise = Exercise.of(experiment);
        if (isOne(folder) && !readExperiment(folder).equals(exercise)) {
            throw new InputException(
                    folder + " holds another exercise. Choose a new folder, so that nothing is overwritten.");
        }
        Instructions words = new Instructions(exercise, language);
        Map<String, String> files = new LinkedHashMap<>();
        files.put(EXPERIMENT, ExperimentFile.text(exercise));
        files.put("README.txt", words.fill(TextFiles.packed("assets/kit/README.txt")));
        Stream.concat(language.starters().stream(), Stream.of(language.driver()))
                .forEach(name ->
                        files.put(name, words.fill(TextFiles.packed("assets/kit/" + language.key() + "/" + name))));
        Grid grid = GridKeys.grid(exercise);
        files.put("inputs/u.txt", input(grid, "u", 1, BOUNDARY_VALUE));
        // With f as large as u/h², both count in every formula.
        files.put("inputs/f.txt", input(grid, "f", (double) grid.nx() * grid.nx(), 0));
        files.put("inputs/coarse.txt", input(grid.resized(grid.nx() / 2, grid.ny() / 2), "coarse", 1, 0));
        SafeFile.folder(folder.resolve("inputs"));
        List<String> kept = new ArrayList<>();
        files.forEach((name, text) -> {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                kept.add(name);
            } else {
                SafeFile.write(folder.resolve(name), text);
            }
        });
        return kept;
    }

    /** Random numbers with two digits, so that an entry can be checked by hand. */
    private static String input(Grid grid, String name, double size, double boundary) {
        double[] noise = Source.Uniform.NOISE.sample(grid, name, 1);
        StringBuilder text = new StringBuilder();
        for (int node = 0; node < noise.length; node++) {
            double value = new BigDecimal(size * Math.rint(100 * noise[node]) / 100)
                    .round(new MathContext(2))
                    .doubleValue();
            boolean endsLine = grid.dimension() == 1 || grid.column(node) == grid.nx();
            text.append(Numbers.exact(grid.isUnknown(node) ? value : boundary)).append(endsLine ? '\n' : ' ');
        }
        return text.toString();
    }

    public static boolean isOne(Path folder) {
        return Files.exists(folder.resolve(EXPERIMENT));
    }

    public static Kit open(Path folder) {
        if (!isOne(folder)) {
            throw new InputException(folder + " is not a kit, because it has no " + EXPERIMENT + ".");
        }
        boolean matlab = Files.exists(folder.resolve(Language.MATLAB.driver()));
        return new Kit(folder, readExperiment(folder), matlab ? Language.MATLAB : Language.PYTHON);
    }

    private static Experiment readExperiment(Path folder) {
        Path file = folder.resolve(EXPERIMENT);
        return ExperimentFile.readLocal(
                        Document.read(file), Located.of(Experiment.DEFAULT, file.toString()), folder, Set.of())
                .compute(Exercise::of);
    }

    Path input(String name) {
        return folder.resolve("inputs").resolve(name + ".txt");
    }

    Path result(String name) {
        return folder.resolve("results").resolve(name + ".txt");
    }

    /** The driver leaves the message here if the function failed. */
    Path error(Part part) {
        return folder.resolve("results").resolve(part.key() + ".error");
    }

    /** It changes whenever a result, an input or the experiment does. */
    public static String stamp(Path folder) {
        return Stream.of("results", "inputs")
                .map(folder::resolve)
                .flatMap(part ->
                        Stream.of(Objects.requireNonNullElse(part.toFile().listFiles(), new File[0])))
                .sorted()
                .map(file -> file.getName() + file.length() + " " + file.lastModified())
                .collect(joining(
                        "\n", "", "\n" + folder.resolve(EXPERIMENT).toFile().lastModified()));
    }
}
