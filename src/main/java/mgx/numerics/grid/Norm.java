package mgx.numerics.grid;

import mgx.numerics.Choice;

/** The ways to measure a vector over its unknowns. */
public enum Norm implements Choice {
    L2("L² norm"),
    EUCLIDEAN("Euclidean norm"),
    MAXIMUM("Maximum norm");

    private final String label;

    Norm(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    public double of(Space space, double[] v) {
        return switch (this) {
            case L2 -> space.norm(v);
            case EUCLIDEAN -> space.norm(v) / Math.sqrt(space.volume());
            case MAXIMUM ->
                space.unknowns().stream()
                        .mapToDouble(node -> Math.abs(v[node]))
                        .max()
                        .orElse(0);
        };
    }

    /** The least that a vector with this L² norm can have. A constant vector has it. */
    public double least(Space space, double l2) {
        return switch (this) {
            case L2 -> l2;
            case EUCLIDEAN -> l2 / Math.sqrt(space.volume());
            case MAXIMUM -> l2 / Math.sqrt(space.volume() * space.unknowns().count());
        };
    }
}
