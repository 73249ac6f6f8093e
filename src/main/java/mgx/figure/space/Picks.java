package mgx.figure.space;

import java.util.Optional;
import mgx.experiment.timeline.Field;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.numerics.Numbers;

/** Makes a picture of a field a place to choose a vertex. */
public final class Picks {
    private Picks() {}

    public static void over(Sheet sheet, Viewport view, int level, Field field) {
        sheet.locate(view.box().inset(-0.4 * sheet.em()), (x, y) -> {
            int node = view.nearest(field.space(), x, y);
            return Optional.of(new Target.Pick(
                    level,
                    node,
                    Numbers.brief(field.values()[node]) + " at " + field.space().place(node)));
        });
    }
}
