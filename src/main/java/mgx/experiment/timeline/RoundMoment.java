package mgx.experiment.timeline;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import mgx.numerics.Numbers;
import mgx.numerics.adaptive.Round;
import mgx.numerics.grid.Bisection;

/** A position in an adaptation: its start, or just after one of the four steps of a round. */
public record RoundMoment(List<Round> rounds, int index, Phase phase) {
    /** The start, and the steps of a round in their order. */
    public enum Phase {
        START,
        SOLVE,
        ESTIMATE,
        MARK,
        REFINE
    }

    private static final int STEPS = 4;

    /** The last mesh is not refined, so it has no round of its own. */
    public static Positions positions(List<Round> rounds) {
        return new Positions(STEPS, STEPS, rounds.size() - 1);
    }

    public static RoundMoment at(List<Round> rounds, long position) {
        long step = positions(rounds).clamp(position) - 1;
        return step < 0
                ? new RoundMoment(rounds, 0, Phase.START)
                : new RoundMoment(rounds, (int) (step / STEPS), Phase.values()[1 + (int) (step % STEPS)]);
    }

    /** The position at which the marks on a mesh are shown. */
    public static long marking(int mesh) {
        return (long) STEPS * mesh + STEPS - 1;
    }

    public Round round() {
        return rounds.get(index);
    }

    /** The round of the newest mesh. */
    public Round shown() {
        return rounds.get(phase == Phase.REFINE ? index + 1 : index);
    }

    /** How many meshes have been solved on. At the end the last one has too. */
    public int solved() {
        if (shown().mesh().refinements() == rounds.size() - 1) {
            return rounds.size();
        }
        return phase == Phase.START ? 0 : index + 1;
    }

    /** The triangles that are not marked, and are cut all the same. */
    public BitSet closure() {
        Bisection bisection = round().bisection();
        BitSet closure = new BitSet();
        IntStream.range(0, round().squares().length).filter(bisection::isCut).forEach(closure::set);
        closure.andNot(round().marked());
        return closure;
    }

    public String caption() {
        Round round = round();
        return switch (phase) {
            case START -> "The first mesh has " + size(round) + ". Each round solves, estimates, marks and refines.";
            case SOLVE ->
                round.mesh().unknowns().count() == 0
                        ? "Solve: this mesh has no unknown yet, so u is given by its boundary values."
                        : "Solve: this is the discrete solution on mesh " + index + ", with " + size(round) + ".";
            case ESTIMATE ->
                "Estimate: each triangle gets a number from its residual and from the kinks of the discrete solution at its edges. Together they give η = "
                        + Numbers.brief(round.estimate()) + ".";
            case MARK -> marks();
            case REFINE ->
                "Refine: bisection adds "
                        + (shown().mesh().size() - round.mesh().size() == 1
                                ? "1 vertex"
                                : Numbers.count(shown().mesh().size()
                                                - round.mesh().size()) + " vertices")
                        + ". Mesh " + (index + 1) + " has " + size(shown()) + ".";
        };
    }

    private String marks() {
        Round round = round();
        int closure = closure().cardinality();
        return "Mark: " + Numbers.count(round.marked().cardinality()) + " of "
                + Numbers.count(round.squares().length, "triangle") + ", with " + Math.round(100 * round.markedShare())
                + "% of η². "
                + (closure == 0
                        ? "No other triangle has to be cut."
                        : "Then " + Numbers.count(closure)
                                + " more must be cut, or a new vertex would lie in the middle of an edge.");
    }

    private static String size(Round round) {
        return Numbers.count(round.squares().length, "triangle") + " and "
                + Numbers.count(round.mesh().unknowns().count(), "unknown");
    }
}
