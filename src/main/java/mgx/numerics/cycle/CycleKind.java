package mgx.numerics.cycle;

import mgx.numerics.Choice;

/** The order in which an iteration visits the levels. */
public enum CycleKind implements Choice {
    V("V", "V-cycle"),
    W("W", "W-cycle"),
    F("F", "F-cycle"),
    TWO_GRID("two-grid", "Two-grid"),
    FMG("FMG", "Full multigrid"),
    ADDITIVE("additive", "Additive"),
    NONE("none", "Smoother alone");

    private final String key;
    private final String label;

    CycleKind(String key, String label) {
        this.key = key;
        this.label = label;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String label() {
        return label;
    }

    /** The most levels that it can use. */
    public int levelLimit() {
        return this == NONE ? 1 : this == TWO_GRID ? 2 : Integer.MAX_VALUE;
    }
}
