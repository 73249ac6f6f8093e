package mgx.figure.paint;

import mgx.experiment.file.Table;

/** A picture with its data. It never changes, and the same code paints the screen and every kind of file. */
public interface Figure {
    void paint(Sheet sheet, Box box);

    /** The numbers behind it. */
    Table data();

    /** What it shows, for a reader who cannot see it. */
    String description();

    /** Whether it changes as a step plays out. */
    default boolean moves() {
        return false;
    }
}
