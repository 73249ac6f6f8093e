package mgx.figure.paint;

import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the part of a figure that stands still while a step plays out, so that each frame paints only what moves. */
public final class Backdrop {
    private int[] surface;
    private int[] saved = {};
    private @Nullable Object geometry;
    private List<Sheet.Locator> locators = List.of();

    /** {@code surface} holds the pixels that the sheet paints on. */
    public Backdrop(int[] surface) {
        this.surface = surface;
    }

    /** The next painting goes to other pixels, of the same size. */
    public Backdrop on(int[] other) {
        surface = other;
        return this;
    }

    /** To be called when anything but the phase has changed. */
    public void forget() {
        geometry = null;
    }

    @SuppressWarnings("unchecked") // Until forget() the figure is the same, and so is the type that it paints.
    <T> T paint(Supplier<T> painting, Deque<Sheet.Locator> targets) {
        if (geometry != null) {
            System.arraycopy(saved, 0, surface, 0, surface.length);
            targets.addAll(locators);
            return (T) geometry;
        }
        T painted = painting.get();
        if (saved.length == 0) {
            saved = new int[surface.length];
        }
        System.arraycopy(surface, 0, saved, 0, surface.length);
        locators = List.copyOf(targets);
        geometry = painted;
        return painted;
    }
}
