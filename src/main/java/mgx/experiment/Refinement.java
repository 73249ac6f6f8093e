package mgx.experiment;

import mgx.numerics.Choice;

/** How the finer meshes are made. */
public enum Refinement implements Choice {
    UNIFORM("Uniform"),
    ADAPTIVE("Adaptive");

    private final String label;

    Refinement(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
