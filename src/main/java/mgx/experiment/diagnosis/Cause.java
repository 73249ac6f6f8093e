package mgx.experiment.diagnosis;

import java.util.List;
import java.util.Locale;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.numerics.Choice;
import mgx.numerics.cycle.Action;
import mgx.numerics.cycle.Mistake;
import mgx.numerics.smoother.SmootherKind;

/**
 * A setting in the words of someone who looks for it in their code.
 *
 * @param clause what the program does, as a part of a sentence
 * @param lookFor what that usually looks like in code
 * @param line the step of the algorithm in which it happens
 */
public record Cause(String clause, String lookFor, Action line) {
    public static Cause of(Setting<?> setting, Experiment intended) {
        return setting.mistake().map(Cause::of).orElseGet(() -> ofChoice(setting, intended));
    }

    static Cause of(Mistake mistake) {
        return switch (mistake) {
            case RHS_TOO_SMALL ->
                new Cause(
                        "each coarse right-hand side is 4 times too small",
                        "The coarse level must use the spacing 2h. If your equations are multiplied by h², the restricted residual needs the factor 4.",
                        Action.RESTRICT);
            case RHS_TOO_LARGE ->
                new Cause(
                        "each coarse right-hand side is 4 times too large",
                        "The weights of the restriction must add up to 1. Also look for a factor 4 on top of the spacing 2h.",
                        Action.RESTRICT);
            case RESIDUAL_SIGN ->
                new Cause(
                        "the correction has the wrong sign",
                        "The residual is f − A u, and the correction is added. Look for A u − f, or for u − c.",
                        Action.RESIDUAL);
            case STALE_GUESS ->
                new Cause(
                        "the coarse levels start from their old values",
                        "Set the coarse u to zero each time that you restrict. An array that is made only once keeps its old values.",
                        Action.RESTRICT);
            case BOUNDARY_ON_CORRECTION ->
                new Cause(
                        "the coarse levels get the boundary values of u",
                        "The coarse levels compute an error, which is zero on the boundary. Set the boundary values on the finest level only.",
                        Action.RESTRICT);
            case LOST_POST_SMOOTHING ->
                new Cause(
                        "the coarse levels' sweeps after the correction have no effect",
                        "Follow the result of the last sweep. It must be the array that the recursive call hands back. A line such as u = smooth(u, f) may make a new array that nobody uses.",
                        Action.POST_SMOOTH);
            case CORRECTION_REPLACES ->
                new Cause(
                        "the correction replaces u",
                        "The correction must be added to u. Look for u = prolong(…) in place of u = u + prolong(…).",
                        Action.CORRECT);
            case STALE_RESIDUAL ->
                new Cause(
                        "the residual is taken before the sweeps",
                        "Compute the residual after the sweeps, from the u that they return.",
                        Action.RESIDUAL);
            case RESTRICTS_RHS ->
                new Cause(
                        "f is restricted in place of the residual",
                        "The coarse right-hand side is the restriction of r = f − A u. Look at the argument of your restriction.",
                        Action.RESTRICT);
            case LAST_POINT_SKIPPED ->
                new Cause(
                        "the sweeps leave out the last unknown along each axis",
                        "The loop of your sweep ends one too early. In Python, range(1, n) reaches n − 1.",
                        Action.PRE_SMOOTH);
            case PROLONGATION_GAPS ->
                new Cause(
                        "the vertices whose indices are all odd get no correction",
                        "Your prolongation must also fill the vertices in the middle of the coarse cells.",
                        Action.PROLONG);
            case COARSEST_UNSOLVED ->
                new Cause(
                        "the coarsest level returns zero",
                        "Where the recursion ends, solve the equations and return the result.",
                        Action.SOLVE);
        };
    }

    private static Cause ofChoice(Setting<?> setting, Experiment intended) {
        Parameter<?> key = setting.key();
        String now = setting.value() instanceof Choice choice ? choice.label() : setting.text();
        String before = intended.get(key) instanceof Choice choice ? choice.label() : key.text(intended);
        String swap = now + ", and not " + before;
        return switch (key.name()) {
            case "smoother" ->
                new Cause("the smoother is " + swap, smootherAdvice(setting, intended), Action.PRE_SMOOTH);
            case "weight" ->
                new Cause(
                        "the weight is " + swap,
                        "Look at the weight that reaches your sweep. In some languages 2/3 is a division of whole numbers.",
                        Action.PRE_SMOOTH);
            case "pre" -> sweeps("before", swap, Action.PRE_SMOOTH);
            case "post" -> sweeps("after", swap, Action.POST_SMOOTH);
            case "symmetric" ->
                new Cause(
                        "the sweeps after the correction run " + (now.equals("true") ? "backwards" : "forwards"),
                        "Look at the direction of the loop in those sweeps.",
                        Action.POST_SMOOTH);
            case "cycle" ->
                new Cause(
                        "its shape is \"" + now + "\"",
                        "Look at how often the cycle calls itself, and where the recursion ends.",
                        Action.SOLVE);
            case "levels" ->
                new Cause(
                        "it uses " + now + (now.equals("1") ? " level" : " levels"),
                        "Look at the test that ends the recursion.",
                        Action.SOLVE);
            case "coarsest_sweeps" ->
                new Cause(
                        now.equals("0")
                                ? "the coarsest level is solved exactly"
                                : "the coarsest level gets " + now + (now.equals("1") ? " sweep" : " sweeps"),
                        "Look at what happens where the recursion ends.",
                        Action.SOLVE);
            case "restriction" ->
                new Cause(
                        "the restriction is " + swap.toLowerCase(Locale.ROOT),
                        "Look at the weights of your restriction.",
                        Action.RESTRICT);
            case "interpolation" ->
                new Cause(
                        "the prolongation is " + swap.toLowerCase(Locale.ROOT),
                        "Look at the weights of your prolongation.",
                        Action.PROLONG);
            default ->
                new Cause(
                        "it lacks the deliberate mistake \"" + key.label() + "\"",
                        "Switch that mistake off in the experiment.",
                        Action.SCALE);
        };
    }

    private static Cause sweeps(String when, String swap, Action line) {
        return new Cause(
                "the number of sweeps " + when + " the correction is " + swap,
                "Count the turns of that loop. Each sweep must start from the result of the one before it.",
                line);
    }

    private static String smootherAdvice(Setting<?> setting, Experiment intended) {
        SmootherKind meant = intended.get(MethodKeys.SMOOTHER);
        if (meant == SmootherKind.JACOBI && setting.value() == SmootherKind.GAUSS_SEIDEL) {
            return "Your loop reads values that it has just written. Jacobi needs a copy of the old u.";
        }
        if (meant.isOrdered() && setting.value() == SmootherKind.JACOBI) {
            return "Your sweep reads only old values. An expression on whole arrays does that, even if it writes into u.";
        }
        return "Look at the order in which your sweep visits the unknowns, and at what it divides by.";
    }

    /** The lines to look at. The numbers cannot tell in which of two lines a sign was lost. */
    public List<Action> lines() {
        return equals(of(Mistake.RESIDUAL_SIGN)) ? List.of(line, Action.CORRECT) : List.of(line);
    }

    /** The line of the algorithm, in plain text. */
    public String formula() {
        return switch (line) {
            case PRE_SMOOTH -> "u ← smooth(u, f), before the correction";
            case RESIDUAL -> "r ← f − A u";
            case RESTRICT -> "f_c ← R r, u_c ← 0";
            case SOLVE -> "if ℓ = 0: return A⁻¹ f";
            case PROLONG -> "c ← P u_c";
            case CORRECT -> "u ← u + c";
            case POST_SMOOTH -> "u ← smooth(u, f), after the correction";
            default -> "";
        };
    }
}
