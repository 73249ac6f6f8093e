package mgx.numerics.grid;

import java.util.List;
import mgx.numerics.Choice;

/** A side of a rectangle. An interval has the first two. */
public enum Side implements Choice {
    LEFT,
    RIGHT,
    BOTTOM,
    TOP;

    public static List<Side> of(int dimension) {
        return List.of(values()).subList(0, 2 * dimension);
    }

    @Override
    public String label() {
        return name().charAt(0) + key().substring(1) + " side";
    }

    /** The direction whose axis ends here. */
    public Along normal() {
        return this == LEFT || this == RIGHT ? Along.X : Along.Y;
    }

    /** Whether that axis begins here. */
    public boolean isLow() {
        return this == LEFT || this == BOTTOM;
    }

    public Side opposite() {
        return switch (this) {
            case LEFT -> RIGHT;
            case RIGHT -> LEFT;
            case BOTTOM -> TOP;
            case TOP -> BOTTOM;
        };
    }
}
