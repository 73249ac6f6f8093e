package mgx.figure.space;

import java.awt.Color;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Legend;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Theme;
import mgx.numerics.Numbers;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Space;

/** A field on a 2D space, as colours. */
public final class HeatMap {
    private HeatMap() {}

    /** On edges the colours are paler, since arrows lie over them. */
    public static ColourMap colours(Theme theme, Space space, double limit) {
        ColourMap map = theme.signed(limit);
        if (!(space instanceof EdgeGrid)) {
            return map;
        }
        return new ColourMap(
                map.min(),
                map.max(),
                IntStream.of(map.colours())
                        .map(rgb -> theme.tint(new Color(rgb), 0.5).getRGB())
                        .toArray());
    }

    /** The colour bar. A sum of four edges can lie beyond its ends. */
    public static void bar(Sheet sheet, Viewport view, Space space, ColourMap map) {
        Legend.bar(
                sheet,
                view.box(),
                map,
                value -> (space instanceof EdgeGrid && value != 0 ? value > 0 ? "≥" : "≤" : "")
                        + Numbers.significant(value, 2));
    }

    /** How to read the map of a space, where that needs saying. */
    public static String key(Space space) {
        return space instanceof EdgeGrid ? "Arrows: the field. Colours: its curl, as the sum around each cell." : "";
    }

    public static void paint(Sheet sheet, Viewport view, Space space, IntToDoubleFunction value, ColourMap map) {
        SpaceLook.of(space).paintValues(sheet, view, value, map);
        MeshLines.outline(sheet, view, space, sheet.muted().sized(0.5));
    }

    /** The function with these values, within a part of the sheet. */
    public static void interpolated(
            Sheet sheet, Viewport view, Box area, Space space, IntToDoubleFunction value, ColourMap map) {
        SpaceLook.of(space).paintFunction(sheet, view, area, value, map);
    }
}
