package mgx.experiment.kit;

import mgx.numerics.Choice;

/** The functions that the student writes, each of which may use those before it. */
public enum Part implements Choice {
    SWEEP("Sweep", "u"),
    RESIDUAL("Residual", "r"),
    RESTRICT("Restriction", "fc"),
    PROLONG("Prolongation", "c"),
    VCYCLE("V-cycle", "u"),
    FMG("Full multigrid", "u");

    private final String label;
    private final String result;

    Part(String label, String result) {
        this.label = label;
        this.result = result;
    }

    @Override
    public String label() {
        return label;
    }

    /** The name of the array that it returns. */
    String result() {
        return result;
    }
}
