package mgx.figure.paint;

import java.awt.Color;
import mgx.numerics.Choice;

/** Every colour of every figure. Blue is always smooth, orange oscillatory, and each level keeps its own colour. */
public enum Theme implements Choice {
    LIGHT("Light", 0xFFFFFF, 0x1F2328, 0x59636E, 0xE4E8EC, 0x0072B2, 0xBD5200),
    DARK("Dark", 0x161B22, 0xE6EDF3, 0x9BA6B2, 0x2D343E, 0x56B4E9, 0xF5A04A),
    CONTRAST("High contrast", 0x000000, 0xFFFFFF, 0xF0F0F0, 0x555555, 0x66CCFF, 0xFFB000);

    private static final int[] ON_LIGHT = {
        0x007A68, 0x8040B0, 0x8F6A00, 0xC2307A, 0x47751A, 0x4A5FC1, 0x8D5B3F, 0x56707F
    };
    private static final int[] ON_DARK = {0x3FD0B4, 0xC59BF5, 0xE8CB4F, 0xF585B9, 0x9BD26A, 0x9BA9FF, 0xD4A588, 0xA5BBC8
    };

    private final String label;
    private final int paper;
    private final int ink;
    private final int muted;
    private final int rule;
    private final int smooth;
    private final int oscillatory;

    Theme(String label, int paper, int ink, int muted, int rule, int smooth, int oscillatory) {
        this.label = label;
        this.paper = paper;
        this.ink = ink;
        this.muted = muted;
        this.rule = rule;
        this.smooth = smooth;
        this.oscillatory = oscillatory;
    }

    @Override
    public String label() {
        return label;
    }

    public Color paper() {
        return new Color(paper);
    }

    public Color ink() {
        return new Color(ink);
    }

    public Color muted() {
        return new Color(muted);
    }

    public Color rule() {
        return new Color(rule);
    }

    public Color mode(boolean isOscillatory) {
        return new Color(isOscillatory ? oscillatory : smooth);
    }

    public Color alarm() {
        return new Color(this == LIGHT ? 0xC4202B : 0xFF7B72);
    }

    /** The run before the last change. */
    public Color ghost() {
        return new Color(this == LIGHT ? 0x9C4A84 : 0xC98FB8);
    }

    /** A lesson's marks, and a student's drawing. */
    public Color annotation() {
        return new Color(this == LIGHT ? 0xC2185B : 0xFF8AC2);
    }

    /** A vertex that a calculation reads. It has a black rim in every theme. */
    public Color lit() {
        return new Color(0xFFD43B);
    }

    /** A ground that makes a few words stand out. */
    public Color highlight() {
        return new Color(this == LIGHT ? 0xFFE58F : 0x5C4A00);
    }

    /** The colour of a level, counted from the finest, or of the k-th of some curves. */
    public Color series(int k) {
        return new Color((this == LIGHT ? ON_LIGHT : ON_DARK)[Math.floorMod(k, ON_LIGHT.length)]);
    }

    /** A colour thinned with the paper. */
    public Color tint(Color colour, double strength) {
        return ColourMap.mix(paper(), colour, strength);
    }

    /** Purple below zero and green above, which colour-blind readers tell apart. */
    public ColourMap signed(double limit) {
        return this == LIGHT
                ? ColourMap.of(-limit, limit, 0x4A1070, 0xA27BC4, 0xF6F5F4, 0x4FB39B, 0x00493C)
                : ColourMap.of(-limit, limit, 0xEBD3FF, 0x9159CF, 0x20252D, 0x18997F, 0xB4F7DF);
    }

    /** For values of one sign. Lightness changes steadily from the least to the greatest. */
    public ColourMap rising(double min, double max) {
        return this == LIGHT
                ? ColourMap.of(min, max, 0xFBF8DC, 0xA5D9B4, 0x35A0A0, 0x3B5490, 0x321650)
                : ColourMap.of(min, max, 0x231A3D, 0x3B5490, 0x2A9396, 0x86D08C, 0xF8F0A0);
    }
}
