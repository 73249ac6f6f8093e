package mgx.figure.catalog;

import java.util.List;
import java.util.stream.Stream;

/**
 * The pictures of a page. The first is its subject, and the others support it, the most important first.
 *
 * @param rows the places that they keep as long as all have room there; without rows, the subject is made large
 * @param beneath how many supports would best stand below the subject, and not beside it
 */
public record Plan(List<Picture> pictures, List<List<Picture>> rows, int beneath) {
    public static final Plan NONE = new Plan(List.of(), List.of(), 0);

    public static Plan of(Picture... pictures) {
        return new Plan(List.of(pictures), List.of(), 0);
    }

    public static Plan ofRows(List<List<Picture>> rows) {
        return new Plan(rows.stream().flatMap(List::stream).toList(), rows, 0);
    }

    Plan withBeneath(int count) {
        return new Plan(pictures, rows, count);
    }

    /** The order in which the pictures get room when their rows do not fit. */
    Plan ledBy(Picture... first) {
        return new Plan(
                Stream.concat(Stream.of(first), pictures.stream()).distinct().toList(), rows, beneath);
    }
}
