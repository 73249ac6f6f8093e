package mgx.experiment.kit;

import java.util.HashMap;
import java.util.Map;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.numerics.Numbers;
import mgx.numerics.smoother.SmootherKind;

/** The words and formulas that a kit's templates leave open, for one exercise and one language. */
record Instructions(Experiment exercise, Language language) {
    String fill(String template) {
        Map<String, String> words = new HashMap<>();
        words.put("method", Exercise.describe(exercise));
        words.put("equation", plane() ? "-u_xx - u_yy = f on the unit square" : "-u'' = f on the interval from 0 to 1");
        words.put(
                "shape",
                plane()
                        ? "n+1 rows and n+1 columns"
                        : language == Language.PYTHON ? "n+1 entries" : "n+1 entries in a column");
        words.put(
                "inner",
                (plane() ? "i and j run" : "i runs")
                        + (language == Language.PYTHON ? " from 1 to n-1" : " from 2 to n"));
        words.put("sweep", sweep());
        words.put("order", order());
        words.put(
                "residual",
                at("r") + " = " + at("f") + " - (" + 2 * exercise.dimension() + "*" + at("u") + " - (" + neighbours()
                        + ")) / " + squared());
        words.put("restriction", restriction());
        words.put("coincide", language == Language.PYTHON ? "2k" : "2k-1");
        words.put(
                "centre",
                plane()
                        ? "One in the middle of a coarse cell gets the mean of its four corners."
                        : "So the result lies on straight lines through the coarse values.");
        words.put("coarsest", "u = (" + squared() + " * f + the sum of its neighbours) / " + 2 * exercise.dimension());
        words.put("pre", Numbers.count(exercise.get(MethodKeys.PRE), "sweep"));
        words.put("post", Numbers.count(exercise.get(MethodKeys.POST), "sweep"));
        words.put("weight", MethodKeys.WEIGHT.text(exercise));
        words.put("starters", String.join(", ", language.starters()));
        words.put("command", language.command());
        String text = template;
        for (Map.Entry<String, String> word : words.entrySet()) {
            text = text.replace("{{" + word.getKey() + "}}", word.getValue());
        }
        // Some editors and consoles garble all that is not ASCII.
        return text.replace('–', '-').replace('×', 'x');
    }

    private boolean plane() {
        return exercise.dimension() == 2;
    }

    private String squared() {
        return language == Language.PYTHON ? "h**2" : "h^2";
    }

    private String at(String array) {
        return at(array, "", "");
    }

    private String at(String array, String down, String across) {
        String indices = (plane() ? "j" + down + "," : "") + "i" + across;
        return array + (language == Language.PYTHON ? "[" + indices + "]" : "(" + indices + ")");
    }

    private String neighbours() {
        String along = at("u", "", "-1") + " + " + at("u", "", "+1");
        return plane() ? along + " + " + at("u", "-1", "") + " + " + at("u", "+1", "") : along;
    }

    private String sweep() {
        String load = squared() + "*" + at("f");
        int diagonal = 2 * exercise.dimension();
        if (exercise.get(MethodKeys.SMOOTHER) == SmootherKind.RICHARDSON) {
            return at("u") + " + w * (" + load + " + " + neighbours() + " - " + diagonal + "*" + at("u") + ")";
        }
        return "(1-w)*" + at("u") + " + w * (" + neighbours() + " + " + load + ") / " + diagonal;
    }

    private String order() {
        return switch (exercise.get(MethodKeys.SMOOTHER)) {
            case GAUSS_SEIDEL ->
                "Gauss-Seidel goes through " + (plane() ? "the rows j, and in each row through i" : "i")
                        + " in rising order, and uses each new value at once.";
            case RED_BLACK ->
                "Red-black first updates all vertices with "
                        + (plane() ? "an even i+j" : language == Language.PYTHON ? "an even i" : "an odd i")
                        + ". The others then use these new values.";
            default -> "All new values are computed from the old ones.";
        };
    }

    private String restriction() {
        return switch (exercise.get(MethodKeys.RESTRICTION)) {
            case INJECTION -> "Injection: it copies the value of that fine vertex.";
            case HALF_INJECTION -> "Half injection: it gets half the value of that fine vertex.";
            case HALF_WEIGHTING ->
                "Half weighting: it gets 1/2 of that fine vertex, and 1/8 of each of its four neighbours.";
            default ->
                plane()
                        ? "Full weighting: it gets 1/4 of that vertex, 1/8 of each neighbour, and 1/16 of each diagonal neighbour."
                        : "Full weighting: it gets 1/2 of that fine vertex, and 1/4 of each of its two neighbours.";
        };
    }
}
