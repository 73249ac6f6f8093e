package mgx.figure.catalog;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import mgx.figure.paint.Box;
import mgx.figure.view.View;
import mgx.figure.view.ViewKeys;

/**
 * Where a page's pictures stand on the board.
 *
 * @param folded those that have no room, each of which a chip swaps in
 * @param chips the share of the board in which the chips stand
 */
public record Placement(Layout layout, List<Picture> folded, Box chips) {
    public static Placement of(Layout layout) {
        return new Placement(layout, List.of(), new Box(0, 0, 0, 0));
    }

    /** The view in which a picture goes before all others. */
    public static View preferring(View view, Picture picture) {
        return view.with(
                ViewKeys.PREFER,
                Stream.concat(Stream.of(picture), preferred(view).stream())
                        .distinct()
                        .map(Picture::key)
                        .collect(joining(" ")));
    }

    static List<Picture> preferred(View view) {
        return Stream.of(view.get(ViewKeys.PREFER).split("[\\s,]+", -1))
                .flatMap(name -> Stream.of(Picture.values())
                        .filter(picture -> picture.key().equals(name)))
                .toList();
    }
}
