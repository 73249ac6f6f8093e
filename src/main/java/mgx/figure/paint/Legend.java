package mgx.figure.paint;

import java.awt.Color;
import java.awt.Shape;
import java.util.List;
import java.util.function.DoubleFunction;

/** The key to the colours and marks of a figure. */
public final class Legend {
    /** A name with its sample: a mark, on a piece of line if the pen has a size. */
    public record Item(String name, Pen pen, Mark mark) {
        public static Item of(String name, Color colour, Mark mark) {
            return new Item(name, Pen.of(colour).sized(0), mark);
        }

        /** The colour of an area, which is too pale to be seen without a frame. */
        public static Item ofArea(String name, Color colour) {
            return new Item(name, Pen.of(colour).sized(0).bold(), Mark.SQUARE);
        }
    }

    private Legend() {}

    /** Writes the items across the top of a box, and returns what is left below them. */
    public static Box top(Sheet sheet, Box box, List<Item> items) {
        double em = sheet.em();
        Pen text = sheet.ink().sized(0.92);
        double x = box.x();
        double y = box.y() + 0.7 * em;
        for (Item item : items) {
            double sample = sampleWidth(sheet, item);
            double width = Math.min(box.width(), sample + 0.6 * em + sheet.width(text, item.name()) * 1.04);
            if (x + width > box.right() && x > box.x()) {
                x = box.x();
                y += 1.3 * em;
            }
            if (item.pen().size() > 0) {
                sheet.line(item.pen(), x, y, x + sample, y);
            }
            boolean framed = item.pen().size() == 0 && item.pen().strong();
            Shape mark = item.mark().at(x + sample / 2, y, (framed ? 0.42 : 0.3) * em);
            sheet.fill(item.pen().colour(), mark);
            if (framed) {
                sheet.draw(sheet.ink().sized(0.4), mark);
            }
            sheet.text(
                    text,
                    item.name(),
                    new Box(x + sample + 0.3 * em, y - em, width - sample - 0.3 * em, 2 * em),
                    Sheet.LEFT);
            x += width + 0.5 * em;
        }
        return items.isEmpty() ? box : box.below(y + 0.7 * em - box.y());
    }

    /** A mark would hide the only gap of a short dashed line. */
    private static double sampleWidth(Sheet sheet, Item item) {
        if (item.pen().size() == 0) {
            return 0.8 * sheet.em();
        }
        boolean marked = item.pen().dash() == Pen.Dash.DASHED && item.mark() != Mark.NONE;
        return marked ? item.pen().threeDashes(sheet.style()) : 1.7 * sheet.em();
    }

    /** The room that a colour bar takes. */
    public static double barWidth(Sheet sheet) {
        return 5.6 * sheet.em();
    }

    /** Draws a colour bar to the right of a picture. */
    public static void bar(Sheet sheet, Box picture, ColourMap map, DoubleFunction<String> label) {
        double em = sheet.em();
        Box bar = new Box(picture.right() + 0.45 * em, picture.y(), 0.6 * em, picture.height());
        Scale unit = Scale.linear("", 0, 1);
        new Plot(bar, unit, unit).shade(sheet, 1, map.colours().length, (column, row) -> map.colours()[row]);
        for (double share : new double[] {0, 0.5, 1}) {
            Box place = new Box(
                    bar.right() + 0.3 * em,
                    bar.bottom() - 1.1 * em - share * (bar.height() - 1.1 * em),
                    4.8 * em,
                    1.1 * em);
            Pen pen = sheet.muted().sized(0.92);
            String number = label.apply(map.min() + share * (map.max() - map.min()));
            sheet.text(pen, sheet.fitting(pen, place.width(), number, number.replace('×', '·')), place, Sheet.LEFT);
        }
    }
}
