package mgx.figure.catalog;

import java.util.List;
import java.util.stream.IntStream;
import mgx.figure.paint.Box;

/** Pictures, each with its share of a unit square. */
public record Layout(List<Slot> slots) {
    /** A picture and its place. */
    public record Slot(Picture picture, Box place) {}

    private static final Box ALL = new Box(0, 0, 1, 1);

    public static Layout of(Picture alone) {
        return new Layout(List.of(new Slot(alone, ALL)));
    }

    /** Rows of equal height, with the pictures of a row equally wide. */
    public static Layout of(List<List<Picture>> rows) {
        return new Layout(IntStream.range(0, rows.size())
                .boxed()
                .flatMap(j -> IntStream.range(0, rows.get(j).size())
                        .mapToObj(i -> new Slot(
                                rows.get(j).get(i), ALL.cell(i, rows.get(j).size(), j, rows.size()))))
                .toList());
    }

    public List<Picture> pictures() {
        return slots.stream().map(Slot::picture).toList();
    }
}
