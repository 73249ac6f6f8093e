package mgx.numerics.grid;

import mgx.numerics.Choice;

/** One of the two directions of a grid. */
public enum Along implements Choice {
    X,
    Y;

    @Override
    public String label() {
        return "Along " + key();
    }

    public Along other() {
        return this == X ? Y : X;
    }
}
