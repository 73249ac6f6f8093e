package mgx.ui.code;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The places for a student's numbers. */
enum Slot {
    BEFORE("u before", "Your first guess. A random one shows the most."),
    AFTER("u after 1 cycle", "Your vector after one cycle from that guess."),
    AFTER_TWO("u after 2 cycles", "Optional. Some mistakes show only in the second cycle."),
    RHS("Your f", "Optional. It replaces the right-hand side of the experiment."),
    HISTORY(
            "Or residuals",
            "One norm for each cycle, from the first guess of the experiment. It takes the place of the vectors.");

    final String label;
    final String help;

    Slot(String label, String help) {
        this.label = label;
        this.help = help;
    }

    String id() {
        return "slot-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The slot that a file's name suggests. */
    static Optional<Slot> named(Path file) {
        String name =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.\\w+$", "");
        Map<Slot, String> patterns = Map.of(
                BEFORE, ".*(before|guess|initial).*|[uvx]_?0",
                AFTER, ".*after_?1?|[uvx]_?1",
                AFTER_TWO, ".*after_?2|[uvx]_?2",
                RHS, "[fb]|.*rhs.*",
                HISTORY, ".*(hist|resid|norms).*|res");
        return Stream.of(values())
                .filter(slot -> name.matches(requireNonNull(patterns.get(slot))))
                .findFirst();
    }
}
