package mgx.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import mgx.experiment.advice.Advice;
import mgx.experiment.timeline.Positions;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Placement;
import mgx.figure.catalog.Tab;
import mgx.figure.catalog.ViewControl;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.view.Subject;
import mgx.numerics.Lazy;

/**
 * All that the board shows at one position.
 *
 * @param subject that of the first laboratory, if two stand side by side
 * @param placement where the tiles stand, and which pictures had no room
 * @param moves whether the timeline changes any of the page's pictures
 * @param advice on the run, or nothing while that is not known
 * @param awaited the slow results that would complete it
 */
public record Frame(
        Tab tab,
        Subject subject,
        Positions positions,
        List<Tile> tiles,
        Placement placement,
        boolean moves,
        String caption,
        List<String> notes,
        Optional<Advice> advice,
        Set<Lazy<?>> awaited) {
    /** A picture in its place. It has no figure while a result is awaited. */
    public record Tile(
            Picture picture,
            String title,
            Box place,
            Subject subject,
            Optional<Figure> figure,
            List<ViewControl> controls) {}

    public long position() {
        return subject.position();
    }
}
