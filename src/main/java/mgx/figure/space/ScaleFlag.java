package mgx.figure.space;

import mgx.figure.paint.Box;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;

/** The flag that says how a field is magnified, or that it is zero. */
public final class ScaleFlag {
    private ScaleFlag() {}

    /** Writes a note at the right end of a line, and returns what is left of the line. */
    public static Box right(Sheet sheet, Box line, String note) {
        return line.inset(0, 0, paint(sheet, line, note, 0.55, Sheet.RIGHT), 0);
    }

    public static void centred(Sheet sheet, Box line, String note) {
        paint(sheet, line, note, 0.9, Sheet.CENTRE);
    }

    /** Returns the width that it takes. The word "magnified" is added if that stays within a share of the line. */
    private static double paint(Sheet sheet, Box line, String note, double share, double align) {
        if (note.isEmpty()) {
            return 0;
        }
        double em = sheet.em();
        Pen pen = sheet.ink().bold();
        String text = note.startsWith("×") ? sheet.fitting(pen, share * line.width(), "magnified " + note, note) : note;
        double width = sheet.width(pen, text) + 0.8 * em;
        Box flag = new Box(line.x() + align * (line.width() - width), line.centreY() - 0.68 * em, width, 1.36 * em);
        sheet.fill(sheet.theme().highlight(), flag.rounded(0.3 * em));
        sheet.text(pen, text, flag.centreX(), flag.centreY(), Sheet.CENTRE);
        if (note.startsWith("×")) {
            sheet.locate(
                    flag, new Target.Value("Against the scale that the run began with.\nThe numbers are true values."));
        }
        return width + 0.4 * em;
    }
}
