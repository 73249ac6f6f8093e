package mgx.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** What makes a painted figure hard to read. */
public final class Legibility {
    /** The ratios that WCAG 2 asks of text and of graphics. */
    private static final double TEXT_CONTRAST = 4.5;

    private static final double MARK_CONTRAST = 3;

    private Legibility() {}

    /** {@code smallest} is the least size of text in pixels. */
    public static List<String> faults(Recording recording, double smallest) {
        List<String> faults = new ArrayList<>();
        List<Recording.Words> words = recording.words;
        for (int k = 0; k < words.size(); k++) {
            Recording.Words line = words.get(k);
            String name = "\"" + line.text() + "\"";
            if (line.clipped()) {
                faults.add("clipped: " + name);
            }
            if (line.text().endsWith("…")) {
                faults.add("cut short: " + name);
            }
            if (line.size() < smallest - 0.01) {
                faults.add(String.format(Locale.ROOT, "small: %s has %.1f px", name, line.size()));
            }
            if (line.contrast() < TEXT_CONTRAST) {
                faults.add(String.format(Locale.ROOT, "faint: %s has the contrast %.1f", name, line.contrast()));
            }
            for (Recording.Words other : words.subList(0, k)) {
                Rectangle2D shared = line.box().createIntersection(other.box());
                if (shared.getWidth() > 0.5 && shared.getHeight() > 0.5) {
                    faults.add("overlapping: " + name + " and \"" + other.text() + "\"");
                }
            }
        }
        recording.markers.stream()
                .filter(marker -> !marker.allPaper() && marker.contrast() < MARK_CONTRAST)
                .findFirst()
                .ifPresent(marker -> faults.add(String.format(
                        Locale.ROOT,
                        "faint mark: at %.0f, %.0f with the contrast %.1f",
                        marker.box().getCenterX(),
                        marker.box().getCenterY(),
                        marker.contrast())));
        return faults;
    }

    /** Whether a field can be seen: as a curve that leaves its zero line, or as a map with a colour far from that of zero. */
    public static boolean hasInk(Recording recording, Color curve) {
        Color zero = recording.style.theme().signed(1).colour(0);
        return recording.strokes.stream()
                        .anyMatch(line -> line.colour().equals(curve)
                                && line.box().getWidth() > 60
                                && line.box().getHeight() >= 4)
                || largestMap(recording).stream()
                        .flatMapToInt(Legibility::opaque)
                        .anyMatch(argb -> Recording.contrast(new Color(argb), zero) > 1.25);
    }

    /** The heat map that takes the most room. Edges that lie over a map are mostly transparent, and do not count. */
    public static Optional<Recording.Raster> largestMap(Recording recording) {
        return recording.rasters.stream()
                .filter(raster -> raster.box().getWidth() > 40
                        && 2 * opaque(raster).count()
                                > (long) raster.pixels().getWidth()
                                        * raster.pixels().getHeight())
                .reduce((first, later) -> later.box().getWidth() >= first.box().getWidth() ? later : first);
    }

    private static IntStream opaque(Recording.Raster raster) {
        BufferedImage pixels = raster.pixels();
        return IntStream.of(pixels.getRGB(0, 0, pixels.getWidth(), pixels.getHeight(), null, 0, pixels.getWidth()))
                .filter(argb -> argb >>> 24 == 255);
    }
}
