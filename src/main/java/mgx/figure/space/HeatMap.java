package mgx.figure.space;

import java.util.function.IntToDoubleFunction;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Legend;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Theme;
import mgx.numerics.grid.Space;

/** A field on a 2D space, as colours. */
public final class HeatMap {
    private HeatMap() {}

    public static ColourMap colours(Theme theme, Space space, double limit) {
        return SpaceLook.of(space).colours(theme, limit);
    }

    /** The colour bar. */
    public static void bar(Sheet sheet, Viewport view, Space space, ColourMap map) {
        Legend.bar(sheet, view.box(), map, SpaceLook.of(space)::barLabel);
    }

    /** How to read the map of a space, where that needs saying. */
    public static String key(Space space) {
        return SpaceLook.of(space).key();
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
