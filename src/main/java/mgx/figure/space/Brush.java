package mgx.figure.space;

import java.util.Optional;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;

/** Makes a picture of the first error a place to draw it. */
public final class Brush {
    private Brush() {}

    public static void over(Sheet sheet, Plot plot, double limit) {
        sheet.locate(
                plot.box().inset(-6),
                (x, y) -> Optional.of(
                        new Target.Spot(plot.xAt(x), 0, Math.max(-limit, Math.min(limit, plot.yAt(y))), limit)));
    }

    public static void over(Sheet sheet, Viewport view, double limit) {
        sheet.locate(
                view.box(),
                (x, y) -> Optional.of(
                        new Target.Spot(view.at(x, y).getX(), view.at(x, y).getY(), limit, limit)));
    }
}
