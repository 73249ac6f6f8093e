package mgx.figure.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Badges within an area, each placed where it covers none of the earlier ones. */
public final class Labels {
    private final Sheet sheet;
    private final Box area;
    private final List<Box> taken = new ArrayList<>();

    public Labels(Sheet sheet, Box area) {
        this.sheet = sheet;
        this.area = area;
    }

    /** Takes some room, if it is free. */
    public boolean claim(Box room) {
        if (!area.holds(room) || taken.stream().anyMatch(room::overlaps)) {
            return false;
        }
        taken.add(room);
        return true;
    }

    /** Writes a badge exactly on a point, if that place is free. */
    public void ifFree(Pen pen, String text, double x, double y) {
        if (claim(sheet.badgeAt(pen, text, x, y))) {
            sheet.badge(pen, text, x, y);
        }
    }

    /** Writes a badge on a point, or as near to it as there is room. */
    public void at(Pen pen, String text, double x, double y) {
        if (!place(pen, text, x, y, new double[] {0, -1.05, 1.05, -2.1, 2.1})) {
            sheet.badge(pen, text, x, y);
        }
    }

    /** Writes a badge above or below a point, as near as there is room. Without any, it is left out. */
    public void near(Pen pen, String text, double x, double y, boolean above) {
        place(
                pen,
                text,
                x,
                y,
                DoubleStream.of(0.85, -0.85, 1.9, -1.9, 2.95, -2.95)
                        .map(lines -> above ? -lines : lines)
                        .toArray());
    }

    /** Tries some offsets downward, which are given in lines. */
    private boolean place(Pen pen, String text, double x, double y, double[] offsets) {
        Box size = sheet.badgeAt(pen, text, x, y);
        double inside = Math.max(area.x() + size.width() / 2 + 0.1, Math.min(area.right() - size.width() / 2 - 0.1, x));
        for (double lines : offsets) {
            double height = y + lines * size.height();
            if (claim(sheet.badgeAt(pen, text, inside, height))) {
                if (Math.abs(lines) > 1.5) {
                    sheet.line(sheet.muted().sized(0.3), x, y, inside, height);
                }
                sheet.badge(pen, text, inside, height);
                return true;
            }
        }
        return false;
    }
}
