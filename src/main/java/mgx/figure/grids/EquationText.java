package mgx.figure.grids;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import mgx.experiment.Experiment;
import mgx.experiment.ProblemKeys;
import mgx.experiment.run.Problem;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Boundary;
import mgx.numerics.problem.Equation;
import mgx.numerics.problem.Source;

/** An experiment's problem in LaTeX: the equation, the boundary condition, and what the letters stand for. */
final class EquationText {
    /** A number, a name or a sign that LaTeX can take over as it is. */
    private static final Pattern TOKEN =
            Pattern.compile("\\^(?:\\d+(?:\\.\\d+)?|[xy])(?![\\w.(^])|\\d+(?:\\.\\d+)?(?![\\w.])|[a-z]+|[-+*/()<>,]");

    private EquationText() {}

    static List<String> lines(Experiment e) {
        List<String> lines = new ArrayList<>();
        if (e.onMatrix()) {
            lines.add("Au=f");
            lines.add("A\\text{ is read from a file}");
        } else {
            Equation equation = Problem.equation(e);
            Formula cx = equation.coefficients().cx().formula();
            Formula cy = equation.coefficients().cy().formula();
            Formula reaction = equation.coefficients().reaction().formula();
            boolean isotropic = cx.equals(cy);
            boolean plain = isotropic && cx.equals(Formula.ONE);
            lines.add(operator(e.dimension(), plain, isotropic) + (reaction.isZero() ? "" : "+\\sigma u") + "=f");
            lines.add(boundary(e, plain, equation.boundaryData().formula()));
            if (!plain) {
                latex(cx).ifPresent(c -> lines.add((isotropic ? "c=" : "c_x=") + c));
                latex(cy).filter(c -> !isotropic).ifPresent(c -> lines.add("c_y=" + c));
            }
            latex(reaction).filter(sigma -> !reaction.isZero()).ifPresent(sigma -> lines.add("\\sigma=" + sigma));
        }
        Source rhs = e.get(ProblemKeys.RHS);
        if (rhs instanceof Source.Typed typed) {
            latex(typed.formula()).ifPresent(f -> lines.add("f=" + f));
        } else {
            lines.add(rhs instanceof Source.Uniform ? "f\\text{ is random}" : "f\\text{ is a table}");
        }
        return lines;
    }

    private static String operator(int dimension, boolean plain, boolean isotropic) {
        if (dimension == 1) {
            return plain ? "-u''" : "-(c\\,u')'";
        }
        if (plain) {
            return "-u_{xx}-u_{yy}";
        }
        return isotropic ? "-\\mathrm{div}(c\\,\\nabla u)" : "-(c_xu_x)_x-(c_yu_y)_y";
    }

    private static String boundary(Experiment e, boolean plain, Formula data) {
        boolean dirichlet = e.get(ProblemKeys.BOUNDARY_TYPE) == Boundary.DIRICHLET;
        String value = latex(data).filter(text -> text.length() <= 6).orElse("g");
        String side = dirichlet ? "u" : (plain ? "" : "c\\,") + "\\partial_nu";
        return side + "=" + value + (e.dimension() == 1 ? "\\text{ at both ends}" : "\\text{ on the boundary}");
    }

    /** The formula with its brackets as they were typed, if it is made of simple signs only. */
    static Optional<String> latex(Formula formula) {
        String text = formula.text().replace(" ", "");
        List<String> tokens =
                TOKEN.matcher(text).results().map(MatchResult::group).toList();
        if (!String.join("", tokens).equals(text) || text.contains("**") || text.length() > 120) {
            return Optional.empty();
        }
        StringBuilder latex = new StringBuilder();
        for (int k = 0; k < tokens.size(); k++) {
            String token = tokens.get(k);
            if (token.equals("*")) {
                // Without a dot, 1/2 x and 2 3 would be misread.
                latex.append(text.contains("/") || !tokens.get(k + 1).matches("[a-z(].*") ? "\\cdot " : "");
            } else if (token.startsWith("^")) {
                latex.append("^{").append(token.substring(1)).append('}');
            } else if (token.equals("pi")) {
                latex.append("\\pi ");
            } else {
                latex.append(token.matches("[a-z]{2,}") ? "\\operatorname{" + token + "}" : token);
            }
        }
        return Optional.of(latex.toString());
    }
}
