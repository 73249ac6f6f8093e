package mgx;

import java.util.List;
import java.util.Map;
import java.util.Random;
import mgx.experiment.Experiment;
import mgx.experiment.FileType;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.Rules;
import mgx.experiment.SourceType;
import mgx.experiment.ValueType;
import mgx.numerics.Choice;

/** Small experiments from all over the format, for tests that look for trouble. */
public final class RandomExperiments {
    private static final Map<String, List<String>> TEXTS = Map.ofEntries(
            Map.entry("cells", List.of("2", "3", "4", "6", "8", "12", "15", "16")),
            Map.entry("cells_y", List.of("2", "3", "4", "8", "12")),
            Map.entry("x_range", List.of("[0, 1]", "[0.5, 2]", "[0, 1e-3]")),
            Map.entry("y_range", List.of("[-1, 1]", "[0, 50]")),
            Map.entry("coarsest_sweeps", List.of("0", "0", "1", "5")),
            Map.entry("refinements", List.of("0", "1", "2")),
            Map.entry("weight", List.of("0", "2/3", "1", "1.9", "-1", "1e6")),
            Map.entry("iterations", List.of("0", "1", "7", "40")),
            Map.entry("tolerance", List.of("0", "1", "1e-6", "1e-30")),
            Map.entry("pre", List.of("0", "1", "3")),
            Map.entry("post", List.of("0", "1", "2")),
            Map.entry("title", List.of("a \"b\" \\ ü\n#", "=1+1", "<b>&")),
            Map.entry("marking", List.of("0", "0.5", "1")),
            Map.entry("marked", List.of("", "[[0, 0.3, 0.4], [1, -0.2, 0.1], [1, 9, 9]]")),
            Map.entry("strength", List.of("0", "0.5", "1")),
            Map.entry("velocity_x", List.of("0", "0", "40", "-300*x")),
            Map.entry("velocity_y", List.of("0", "0", "-40", "10*y")),
            Map.entry("nonlinearity", List.of("0", "u^3", "-3*exp(u)", "-20*exp(u)", "x*sqrt(u)")),
            Map.entry("reaction", List.of("0", "1", "1e8*x", "-16", "-100")));

    private RandomExperiments() {}

    /** A value that is right for the key, though perhaps not with the other keys. */
    public static String text(Parameter<?> key, Random random) {
        ValueType<?> type = key.type();
        List<String> texts = TEXTS.containsKey(key.name())
                ? TEXTS.get(key.name())
                : type instanceof ValueType.OneOf<?> one
                        ? one.choices().stream().map(Choice::key).toList()
                        : type instanceof ValueType.Flag
                                ? List.of("true", "false", "false")
                                : type instanceof ValueType.Whole
                                        ? List.of("1", "2")
                                        : type instanceof FileType
                                                ? List.of("")
                                                : type instanceof SourceType
                                                        ? List.of(
                                                                "0", "random", "noise", "sin(3*x)", "1e200", "1e-200*x")
                                                        : List.of("1", "1+x", "if(x<0.4,1e6,1)", "1e-9");
        return texts.get(random.nextInt(texts.size()));
    }

    public static Experiment of(Random random) {
        Experiment e = Experiments.of("cells=8 refinements=1 iterations=12 rhs=1");
        for (Parameter<?> key : Keys.ALL) {
            e = random.nextInt(
                                    key.equals(ProblemKeys.DIMENSION)
                                            ? 1
                                            : key.table().equals("method") ? 2 : 5)
                            == 0
                    ? key.parseInto(e, text(key, random))
                    : e;
        }
        return Rules.mend(e);
    }
}
