package mgx.figure.catalog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mgx.figure.paint.Annotated;
import mgx.figure.paint.Annotation;
import mgx.figure.paint.Drawing;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Notice;
import mgx.figure.view.View;
import mgx.figure.view.ViewKeys;

/**
 * What a lesson's page does to the pictures.
 *
 * @param view choices that are laid over the viewer's own
 * @param hidden pictures that would give an answer away
 * @param canvas the picture on which a prediction is drawn
 * @param drawable whether that drawing can still be changed
 */
public record PageLook(
        View view,
        Set<Picture> hidden,
        Map<Picture, List<Annotation>> marks,
        Optional<Picture> canvas,
        boolean drawable,
        boolean captioned) {
    public static final PageLook NONE = new PageLook(View.DEFAULT, Set.of(), Map.of(), Optional.empty(), false, true);

    /** On the other screens only its secrets remain. */
    public PageLook elsewhere() {
        return new PageLook(view.only(ViewKeys.FORESIGHT::equals), hidden, Map.of(), Optional.empty(), false, true);
    }

    public boolean hidesResults() {
        return !view.get(ViewKeys.FORESIGHT);
    }

    public Figure annotated(Picture picture, Figure figure, Drawing drawing) {
        boolean drawnOn = canvas.equals(Optional.of(picture));
        if (figure instanceof Notice || (!drawnOn && !marks.containsKey(picture))) {
            return figure;
        }
        return new Annotated(
                figure, marks.getOrDefault(picture, List.of()), drawnOn ? drawing : Drawing.EMPTY, drawnOn && drawable);
    }
}
