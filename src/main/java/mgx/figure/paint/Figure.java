package mgx.figure.paint;

import java.util.Optional;
import java.util.Set;
import mgx.experiment.file.Table;
import mgx.numerics.Lazy;

/** A picture with its data. It never changes, and the same code paints the screen and every kind of file. */
public interface Figure {
    void paint(Sheet sheet, Box box);

    /** The numbers behind it. */
    Table data();

    /** What it shows, for a reader who cannot see it. */
    String description();

    /** The part of the description that is also written in the picture. */
    default String writing() {
        return description();
    }

    /** A title that says more than the picture's name, if it has one. */
    default Optional<String> title() {
        return Optional.empty();
    }

    /** The one curve that it is about, on which a vertex or a mode can be marked, and a prediction be measured. */
    default Optional<Drawing> curve() {
        return Optional.empty();
    }

    /** The slow results that it was made without. It is worth making again when one of them is there. */
    default Set<Lazy<?>> awaited() {
        return Set.of();
    }

    /** Whether it changes as a step plays out. */
    default boolean moves() {
        return false;
    }
}
