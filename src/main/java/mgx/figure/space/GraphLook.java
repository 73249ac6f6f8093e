package mgx.figure.space;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.numerics.grid.Space;

/** The nodes of a bare matrix, as discs. They have no edges of their own, no boundary, and no surface. */
record GraphLook(@Override Space space) implements SpaceLook {
    @Override
    public void paintValues(Sheet sheet, Viewport view, IntToDoubleFunction value, ColourMap map) {
        double radius = Math.max(0.8, Math.min(0.8 * sheet.em(), 0.28 * view.pitch(space)));
        if (space.size() <= MeshLines.FEW) {
            for (int node = 0; node < space.size(); node++) {
                sheet.dot(sheet.theme().muted(), view.px(space, node), view.py(space, node), radius + 0.6);
                sheet.dot(map.colour(value.applyAsDouble(node)), view.px(space, node), view.py(space, node), radius);
            }
            return;
        }
        sheet.raster(view.box().inset(-radius), (argb, xs, ys) -> {
            double density = xs.length / (view.box().width() + 2 * radius);
            int side = (int) Math.ceil(2 * radius * density);
            for (int node = 0; node < space.size(); node++) {
                int left =
                        (int) Math.max(0, Math.min(xs.length - 1, (view.px(space, node) - radius - xs[0]) * density));
                int top = (int) Math.max(0, (view.py(space, node) - radius - ys[0]) * density);
                for (int j = top; j < Math.min(ys.length, top + side); j++) {
                    Arrays.fill(
                            argb,
                            j * xs.length + left,
                            j * xs.length + Math.min(xs.length, left + side),
                            map.rgb(value.applyAsDouble(node)));
                }
            }
        });
    }

    @Override
    public void paintFunction(Sheet sheet, Viewport view, Box area, IntToDoubleFunction value, ColourMap map) {
        paintValues(sheet, view, value, map);
    }

    @Override
    public void addEdges(Segments lines, Viewport view) {
        // The couplings belong to the matrix.
    }

    @Override
    public void paintOutline(Sheet sheet, Viewport view, Pen pen) {
        // There is no domain.
    }
}
