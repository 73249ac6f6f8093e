package mgx.figure.catalog;

import mgx.figure.paint.Box;
import mgx.figure.paint.Style;

/**
 * The board that pictures are arranged on, in pixels.
 *
 * @param presenting whether it is seen from the back row, where three pictures are enough
 */
public record Room(double width, double height, double em, boolean presenting) {
    /** The board of a window of the usual size. */
    public static final Room USUAL = new Room(951, 556, Style.DEFAULT.em(), false);
    /** The space between two cards. */
    public static final double GAP = 8;

    int mostPictures() {
        return presenting ? 3 : Integer.MAX_VALUE;
    }

    /** The place of a card in pixels, from its share of the board. */
    public Box pixels(Box share) {
        double left = Math.rint(share.x() * (width + GAP));
        double top = Math.rint(share.y() * (height + GAP));
        return new Box(
                left,
                top,
                Math.rint(share.right() * (width + GAP)) - GAP - left,
                Math.rint(share.bottom() * (height + GAP)) - GAP - top);
    }

    Box share(Box pixels) {
        return new Box(
                pixels.x() / (width + GAP),
                pixels.y() / (height + GAP),
                (pixels.width() + GAP) / (width + GAP),
                (pixels.height() + GAP) / (height + GAP));
    }
}
