package mgx.lesson.text;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A short formula in plain Unicode, for a title in a list. */
final class PlainMaths {
    private static final Map<String, String> SYMBOLS = pairs(
            "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π "
                    + "rho ρ varrho ϱ sigma σ tau τ upsilon υ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ "
                    + "Phi Φ Psi Ψ Omega Ω nabla ∇ partial ∂ infty ∞ ell ℓ le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ to → rightarrow → "
                    + "leftarrow ← times × cdot · pm ± in ∈ sqrt √ sum ∑ int ∫ ldots … dots …");
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]+)");
    private static final Pattern SCRIPT = Pattern.compile("([_^])(\\d|\\{-?\\d+\\})");

    private PlainMaths() {}

    private static Map<String, String> pairs(String text) {
        String[] words = text.split(" ", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toMap(k -> words[2 * k], k -> words[2 * k + 1]));
    }

    static String of(String latex) {
        String bare = latex.replaceAll("\\\\[dt]?frac\\{([^{}]*)\\}\\{([^{}]*)\\}", "$1/$2")
                .replaceAll("\\\\(math[a-z]+|text[a-z]*|operatorname|boldsymbol|left|right)(?![a-zA-Z])", "")
                .replace("\\|", "‖")
                .replaceAll("\\\\[,;: ]", " ");
        String named =
                COMMAND.matcher(bare).replaceAll(command -> SYMBOLS.getOrDefault(command.group(1), command.group(1)));
        return SCRIPT.matcher(named)
                .replaceAll(script -> shifted(script.group(2), script.group(1).equals("^")))
                .replaceAll("[{}]", "");
    }

    /** Digits, raised or lowered. */
    static String shifted(String digits, boolean raised) {
        StringBuilder text = new StringBuilder();
        for (char c : digits.replaceAll("[{}]", "").toCharArray()) {
            text.append((raised ? "⁰¹²³⁴⁵⁶⁷⁸⁹⁻" : "₀₁₂₃₄₅₆₇₈₉₋").charAt("0123456789-".indexOf(c)));
        }
        return text.toString();
    }
}
