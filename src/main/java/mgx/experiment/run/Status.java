package mgx.experiment.run;

import mgx.numerics.Choice;

/** Why a run ended. */
public enum Status implements Choice {
    CONVERGED("Converged"),
    ITERATION_LIMIT("Reached the iteration limit"),
    STAGNATED("Stagnated"),
    DIVERGED("Diverged");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
