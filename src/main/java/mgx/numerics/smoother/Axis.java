package mgx.numerics.smoother;

import mgx.numerics.Choice;

/** The direction along which a line smoother solves. */
public enum Axis implements Choice {
    X,
    Y;

    @Override
    public String label() {
        return "Along " + key();
    }
}
