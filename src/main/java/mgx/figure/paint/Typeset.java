package mgx.figure.paint;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mgx.experiment.theory.Finding;
import mgx.numerics.InputException;
import mgx.numerics.Lazy;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;
import mgx.numerics.formula.Formula;
import org.scilab.forge.jlatexmath.JMathTeXException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** A formula set by JLaTeXMath. Its sizes are in units of the type size. */
public final class Typeset {
    /** The first formula loads the fonts, which takes a third of a second. */
    public static final Lazy<Finding<Typeset>> ENGINE =
            new Lazy<>(() -> Finding.of(of("\\alpha_1\\sin^2\\frac{\\pi}{2}\\leftarrow\\mathbf{V}\\text{a}")));

    private static final float SIZE = 100;
    private static final int CACHED = 500;
    /** Commands that read files, load classes, or change how later formulas are set. */
    private static final Pattern FORBIDDEN = Pattern.compile(
            "\\\\(includegraphics|jlm\\w*|(re)?new(command|environment)|Declare\\w*|definecolor|magnification|makeat\\w*|input|def|multicolumn|hdotsfor|longdiv)(?![a-zA-Z])|\\{(aligned|align|xalign)at\\}|\\*\\s*\\{\\s*\\d{3}");

    private static final Map<String, Typeset> CACHE = new HashMap<>();

    private final TeXIcon icon;

    private Typeset(TeXIcon icon) {
        this.icon = icon;
    }

    /** The library keeps its state in static fields, so one formula is set at a time. */
    public static synchronized Typeset of(String latex) {
        if (CACHE.size() > CACHED) {
            CACHE.clear();
        }
        return CACHE.computeIfAbsent(latex, Typeset::set);
    }

    private static Typeset set(String latex) {
        Matcher forbidden = FORBIDDEN.matcher(latex);
        if (forbidden.find()) {
            throw new InputException("The command " + forbidden.group() + " is not allowed in a formula.");
        }
        if (latex.length() > Formula.MAX_LENGTH) {
            throw new InputException("A formula may have " + Numbers.count(Formula.MAX_LENGTH) + " characters.");
        }
        Typeset formula;
        try {
            formula = new Typeset(
                    new TeXFormula(ForeignText.marked(latex)).createTeXIcon(TeXConstants.STYLE_DISPLAY, SIZE));
        } catch (RuntimeException | StackOverflowError fault) {
            throw new InputException("Cannot typeset " + Spelling.quote(latex) + ": "
                    + (fault instanceof JMathTeXException ? reason(fault) : "it is not valid LaTeX."));
        }
        if (formula.width() > 100 || formula.height() > 50) {
            throw new InputException("The formula " + Spelling.quote(latex) + " is too large to show.");
        }
        formula.icon.setInsets(new Insets(0, 0, 0, 0), true);
        return formula;
    }

    /** The library's last line has the cause. Those before it list the commands around it. */
    private static String reason(Throwable fault) {
        String last = String.valueOf(fault.getMessage()).lines().reduce("", (earlier, later) -> later);
        return last.replaceFirst(
                "Unknown symbol or command or predefined TeXFormula: '(.*)'", "the command \\\\$1 is not known.");
    }

    public double width() {
        return Math.max(0, icon.getTrueIconWidth() / SIZE);
    }

    public double height() {
        return Math.max(0, icon.getTrueIconHeight() / SIZE);
    }

    /** How far it reaches below the baseline. */
    public double depth() {
        return icon.getTrueIconDepth() / SIZE;
    }

    public void paint(Graphics2D g, Color colour, double size, double x, double baseline) {
        Graphics2D scaled = (Graphics2D) g.create();
        scaled.translate(x, baseline);
        scaled.scale(size, size);
        scaled.setColor(colour);
        synchronized (Typeset.class) {
            icon.getBox().draw(scaled, 0, 0);
        }
        scaled.dispose();
    }
}
