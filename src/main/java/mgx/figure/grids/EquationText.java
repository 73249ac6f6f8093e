package mgx.figure.grids;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import mgx.experiment.EdgeKeys;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.TermKeys;
import mgx.experiment.run.Problem;
import mgx.numerics.Numbers;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Interval;
import mgx.numerics.grid.Side;
import mgx.numerics.problem.BoundaryData;
import mgx.numerics.problem.Coefficients;
import mgx.numerics.problem.Equation;
import mgx.numerics.problem.Flow;
import mgx.numerics.problem.Source;

/** An experiment's problem in LaTeX: the equation, the boundary condition, and what the letters stand for. */
final class EquationText {
    /** A number, a name or a sign that LaTeX can take over as it is. */
    private static final Pattern TOKEN =
            Pattern.compile("\\^(?:\\d+(?:\\.\\d+)?|[xy])(?![\\w.(^])|\\d+(?:\\.\\d+)?(?![\\w.])|[a-z]+|[-+*/()<>,]");

    private EquationText() {}

    static List<String> lines(Experiment e) {
        if (e.onEdges()) {
            return maxwell(e);
        }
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
            lines.add(operator(e.dimension(), plain, isotropic) + lowerTerms(e, equation.coefficients()) + "=f");
            lines.addAll(boundary(e, plain, equation.boundary()));
            if (!plain) {
                latex(cx).ifPresent(c -> lines.add((isotropic ? "c=" : "c_x=") + c));
                latex(cy).filter(c -> !isotropic).ifPresent(c -> lines.add("c_y=" + c));
            }
            Flow flow = equation.coefficients().flow();
            if (!flow.isStill()) {
                latex(flow.bx().formula())
                        .flatMap(bx -> e.dimension() == 1
                                ? Optional.of(bx)
                                : latex(flow.by().formula()).map(by -> "(" + bx + ",\\ " + by + ")"))
                        .ifPresent(b -> lines.add("b=" + b));
            }
            if (!equation.coefficients().isLinear()) {
                latex(equation.coefficients().nonlinearity()).ifPresent(g -> lines.add("g=" + g));
            }
            latex(reaction).filter(sigma -> !reaction.isZero()).ifPresent(sigma -> lines.add("\\sigma=" + sigma));
        }
        Source rhs = e.get(ProblemKeys.RHS);
        if (rhs instanceof Source.Typed typed) {
            String less = Problem.equation(e).removeMean() ? "\\text{, less a constant}" : "";
            latex(typed.formula()).ifPresent(f -> lines.add("f=" + f + less));
        } else {
            lines.add(rhs instanceof Source.Uniform ? "f\\text{ is random}" : "f\\text{ is a table}");
        }
        if (e.onGrid() && !GridKeys.onUnitDomain(e)) {
            lines.add(GridKeys.grid(e).directions().stream()
                    .map(direction ->
                            range(direction, GridKeys.axis(e, direction).range()))
                    .collect(joining(",\\ ")));
        }
        return lines;
    }

    private static List<String> maxwell(Experiment e) {
        List<String> lines = new ArrayList<>(
                List.of("\\mathrm{curl}(c\\,\\mathrm{curl}\\,u)+\\sigma u=f", "u\\times n=0\\text{ on the boundary}"));
        latex(e.get(ProblemKeys.COEFFICIENT)).ifPresent(c -> lines.add("c=" + c));
        latex(e.get(ProblemKeys.REACTION)).ifPresent(sigma -> lines.add("\\sigma=" + sigma));
        if (EdgeKeys.load(e).isZero()) {
            lines.add("f=0");
        }
        return lines;
    }

    private static String lowerTerms(Experiment e, Coefficients c) {
        String flow = e.dimension() == 1 ? "+b\\,u'" : "+b\\cdot\\nabla u";
        return (c.flow().isStill() ? "" : flow)
                + (c.reaction().formula().isZero() ? "" : "+\\sigma u")
                + (c.isLinear() ? "" : "+g(u)");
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

    private static String range(Along direction, Interval range) {
        return (Numbers.significant(range.from(), 4) + "<" + direction.key() + "<" + Numbers.significant(range.to(), 4))
                .replace('−', '-')
                .replace(",", "");
    }

    /** A line for each condition. */
    private static List<String> boundary(Experiment e, boolean plain, BoundaryData data) {
        Set<Boundary> conditions = GridKeys.conditions(e);
        List<String> lines = new ArrayList<>();
        for (Boundary condition : EnumSet.copyOf(conditions)) {
            String place = e.dimension() == 1 ? " at both ends" : " on the boundary";
            if (conditions.size() > 1) {
                place = GridKeys.grid(e).sides(condition).stream()
                        .map(Side::key)
                        .collect(joining(", ", " at the ", ""));
            }
            String letter = TermKeys.isNonlinear(e) ? "u_D" : "g";
            String flux = value(
                    data.flux().formula(),
                    (conditions.size() > 1 && e.has(ProblemKeys.FLUX)) || TermKeys.isNonlinear(e) ? "q" : "g");
            lines.add(
                    switch (condition) {
                        case DIRICHLET -> "u=" + value(data.values().formula(), letter) + "\\text{" + place + "}";
                        case NEUMANN -> (plain ? "" : "c\\,") + "\\partial_nu=" + flux + "\\text{" + place + "}";
                        case PERIODIC -> "u\\text{ is periodic" + (conditions.size() > 1 ? place : "") + "}";
                    });
        }
        return lines;
    }

    private static String value(Formula data, String letter) {
        return latex(data).filter(text -> text.length() <= 6).orElse(letter);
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
