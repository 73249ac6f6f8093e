package mgx.experiment;

import java.util.List;
import java.util.stream.Stream;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;
import mgx.numerics.cycle.Mistake;
import mgx.numerics.grid.Norm;

/** All keys of an experiment, with those that belong neither to the problem nor to the method. */
public final class Keys {
    public static final Parameter<String> TITLE =
            Parameter.of("title", "Title", new ValueType.Words(), "", "The name of the experiment.");
    public static final Parameter<Long> ITERATIONS = Parameter.of(
            "stop.iterations", "Iterations", new ValueType.Whole(0, 1_000_000), 100L, "The most iterations to take.");
    public static final Parameter<Double> TOLERANCE = Parameter.of(
            "stop.tolerance",
            "Tolerance",
            new ValueType.Real(0, 1),
            1e-10,
            "Stops when the residual has fallen to this share, by default of the first residual. With 0, all iterations are taken.");
    public static final Parameter<Norm> NORM = Parameter.choice(
            "stop.norm", "Norm", Norm.values(), "The norm of the history and of the test for the tolerance.");
    public static final Parameter<Reference> RELATIVE_TO = Parameter.choice(
                    "stop.relative_to", "Relative to", Reference.values(), "What the tolerance multiplies.")
            .idleWhen(e -> e.get(TOLERANCE) == 0, "With the tolerance 0, all iterations are taken.");

    public static final List<Parameter<Boolean>> MISTAKES = Stream.of(Mistake.values())
            .map(mistake -> Parameter.of(
                    "mistakes." + mistake.key().replace('-', '_'),
                    mistake.label(),
                    new ValueType.Flag(),
                    false,
                    "A deliberate coding mistake, which really alters the computation."))
            .toList();

    /** In the order in which they are written. */
    public static final List<Parameter<?>> ALL = Stream.of(
                    List.of(TITLE),
                    ProblemKeys.ALL,
                    GridKeys.ALL,
                    TermKeys.OF_THE_PROBLEM,
                    AdaptiveKeys.ALL,
                    EdgeKeys.ALL,
                    MethodKeys.ALL,
                    TermKeys.OF_THE_METHOD,
                    List.of(ITERATIONS, TOLERANCE, RELATIVE_TO, NORM),
                    MISTAKES)
            .<Parameter<?>>flatMap(List::stream)
            .toList();

    private Keys() {}

    public static Parameter<Boolean> of(Mistake mistake) {
        return MISTAKES.get(List.of(Mistake.values()).indexOf(mistake));
    }

    /** The parameter with this key, in any letter case. */
    public static Parameter<?> named(String key) {
        return ALL.stream()
                .filter(p -> Spelling.fold(p.key()).equals(Spelling.fold(key)))
                .findFirst()
                .orElseThrow(() -> new InputException("Unknown key " + Spelling.quote(key) + ". " + advice(key)));
    }

    /** Looks at the name first, so that a right name in a wrong table is found too. */
    private static String advice(String key) {
        String table = key.substring(0, Math.max(0, key.lastIndexOf('.')));
        List<String> siblings = ALL.stream()
                .filter(p -> p.table().equals(table))
                .map(Parameter::key)
                .toList();
        return Spelling.nearest(
                        key.substring(key.lastIndexOf('.') + 1),
                        ALL.stream().map(Parameter::name).toList())
                .flatMap(name -> ALL.stream().filter(p -> p.name().equals(name)).findFirst())
                .map(p -> "Did you mean \"" + p.key() + "\"?")
                .orElseGet(() -> "Choose from: "
                        + String.join(
                                ", ",
                                siblings.size() > 1
                                        ? siblings
                                        : ALL.stream().map(Parameter::key).toList()) + ".");
    }
}
