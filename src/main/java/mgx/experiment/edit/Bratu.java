package mgx.experiment.edit;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mgx.experiment.Experiment;
import mgx.experiment.TermKeys;

/** Bratu's problem, whose non-linear term is −λ eᵘ. */
public final class Bratu {
    private static final Pattern FORM = Pattern.compile("-(\\d+(?:\\.\\d*)?)\\*exp\\(u\\)");

    private Bratu() {}

    /** Its λ, if the experiment's g is written in that form. */
    public static OptionalDouble lambda(Experiment e) {
        Matcher form = FORM.matcher(TermKeys.NONLINEARITY.text(e).replace(" ", ""));
        return form.matches() ? OptionalDouble.of(Double.parseDouble(form.group(1))) : OptionalDouble.empty();
    }

    public static String term(String lambda) {
        return "-" + lambda + "*exp(u)";
    }
}
