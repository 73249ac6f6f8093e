package mgx.figure.space;

import java.awt.Color;
import java.util.Arrays;
import mgx.figure.paint.Box;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Space;

/** Many short lines, of which those outside the visible area are dropped. */
final class Segments {
    private final Viewport view;
    private final Box clip;
    private float[] ends = new float[256];
    private int used;

    Segments(Viewport view, Box clip) {
        this.view = view;
        // A line on the very edge must survive rounding.
        this.clip = clip.inset(-1);
    }

    /** A line across a periodic side leaves the domain there. */
    void add(Space space, int from, int to) {
        double x = space.x(from);
        double y = space.y(from);
        add(x, y, x + space.offset(Along.X, x, space.x(to)), y + space.offset(Along.Y, y, space.y(to)));
    }

    void add(double x1, double y1, double x2, double y2) {
        float left = (float) view.px(x1, y1);
        float top = (float) view.py(x1, y1);
        float right = (float) view.px(x2, y2);
        float bottom = (float) view.py(x2, y2);
        if (Math.max(left, right) < clip.x()
                || Math.min(left, right) > clip.right()
                || Math.max(top, bottom) < clip.y()
                || Math.min(top, bottom) > clip.bottom()) {
            return;
        }
        ends = used == ends.length ? Arrays.copyOf(ends, 2 * used) : ends;
        ends[used++] = left;
        ends[used++] = top;
        ends[used++] = right;
        ends[used++] = bottom;
    }

    void draw(Sheet sheet, Pen pen) {
        if (used / 4 > MeshLines.FEW) {
            drawPixels(sheet, pen.colour());
            return;
        }
        for (int k = 0; k < used; k += 4) {
            sheet.line(pen, ends[k], ends[k + 1], ends[k + 2], ends[k + 3]);
        }
    }

    /** Lines of one pixel, with no antialiasing. */
    void drawPixels(Sheet sheet, Color colour) {
        sheet.raster(clip, (argb, xs, ys) -> plot(argb, xs, ys, colour.getRGB()));
    }

    /** Sets the pixels along each line, which keeps a hundred thousand of them within a frame. */
    private void plot(int[] argb, double[] xs, double[] ys, int rgb) {
        float density = (float) (xs.length / clip.width());
        for (int k = 0; k < used; k += 4) {
            float x = (ends[k] - (float) xs[0]) * density + 0.5f;
            float y = (ends[k + 1] - (float) ys[0]) * density + 0.5f;
            float dx = (ends[k + 2] - ends[k]) * density;
            float dy = (ends[k + 3] - ends[k + 1]) * density;
            int steps = 1 + (int) Math.min(1e4f, Math.max(Math.abs(dx), Math.abs(dy)));
            for (int step = 0; step < steps; step++, x += dx / steps, y += dy / steps) {
                if (x >= 0 && y >= 0 && x < xs.length && y < ys.length) {
                    argb[((int) y) * xs.length + (int) x] = rgb;
                }
            }
        }
    }
}
