package mgx.experiment;

import mgx.numerics.Choice;

/** The two ways to use multigrid on an equation that is not linear. */
public enum NonlinearMethod implements Choice {
    FAS("FAS"),
    NEWTON("Newton");

    private final String label;

    NonlinearMethod(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
