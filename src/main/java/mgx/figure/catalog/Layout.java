package mgx.figure.catalog;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.figure.paint.Box;

/** Pictures, each with its share of a unit square. */
public record Layout(List<Slot> slots) {
    public static final Layout NONE = new Layout(List.of());

    /** A picture and its place. */
    public record Slot(Picture picture, Box place) {}

    private static final Box ALL = new Box(0, 0, 1, 1);

    static Layout rows(List<Picture> row) {
        return of(List.of(row));
    }

    static Layout rows(List<Picture> upper, List<Picture> lower) {
        return of(List.of(upper, lower));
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

    /** One large picture, with the others in a column beside it. */
    public static Layout beside(Picture main, Picture... others) {
        double width = others.length == 0 ? 1 : 0.58;
        return new Layout(Stream.concat(
                        Stream.of(new Slot(main, new Box(0, 0, width, 1))),
                        IntStream.range(0, others.length)
                                .mapToObj(k ->
                                        new Slot(others[k], new Box(width, 0, 1 - width, 1).row(k, others.length))))
                .toList());
    }

    public List<Picture> pictures() {
        return slots.stream().map(Slot::picture).toList();
    }
}
