package mgx.numerics.formula;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;

/** A position in a formula's text, which knows the spellings of each symbol and words the faults. */
final class Cursor {
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern COMMA_NUMBER = Pattern.compile("\\d+,\\d+([eE][-+]?\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern NAME = Pattern.compile("π|(?i:atan2)|[A-Za-zıİ_]+(?:(?<=_)\\d+)?");
    private static final Pattern SUPERSCRIPT = Pattern.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+");

    private final String text;
    private int position;

    Cursor(String text) {
        // One character for one, so that columns stay true.
        this.text = text.replaceAll("[−–—]", "-")
                .replaceAll("[×·⋅∗]", "*")
                .replaceAll("[÷⁄]", "/")
                .replaceAll("\\h", " ");
    }

    /** The index of the next symbol. */
    int position() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return position;
    }

    boolean atEnd() {
        return position() == text.length();
    }

    boolean sees(String symbol) {
        return text.startsWith(symbol, position());
    }

    boolean seesName() {
        return match(NAME).isPresent();
    }

    boolean take(String... spellings) {
        for (String spelling : spellings) {
            if (sees(spelling)) {
                position += spelling.length();
                return true;
            }
        }
        return false;
    }

    Optional<String> takeName() {
        return take(NAME).map(name -> Spelling.fold(name).replace('-', '_'));
    }

    /** Reads a number; a comma in it is a decimal comma unless commas separate arguments here. */
    Optional<Double> takeNumber(boolean commaSeparates) {
        Optional<String> withComma = commaSeparates ? Optional.empty() : match(COMMA_NUMBER);
        if (withComma.filter(THOUSANDS.asMatchPredicate()).isPresent()) {
            String number = withComma.orElseThrow();
            throw fault(
                    number + " can be read in two ways",
                    "Write " + number.replace(',', '.') + " or " + number.replace(",", "") + ".");
        }
        return take(withComma.isPresent() ? COMMA_NUMBER : NUMBER)
                .map(number -> Double.valueOf(number.replace(',', '.')));
    }

    Optional<Double> takeSuperscript() {
        return take(SUPERSCRIPT)
                .map(digits -> Double.valueOf(
                        Normalizer.normalize(digits, Normalizer.Form.NFKC).replace('−', '-')));
    }

    InputException unexpected(String advice) {
        return fault(
                atEnd()
                        ? "The formula ends too early"
                        : "Unexpected " + Spelling.quote(Character.toString(text.codePointAt(position))),
                advice);
    }

    InputException fault(String cause, String advice) {
        return faultAt(position(), cause, advice);
    }

    InputException faultAt(int index, String cause, String advice) {
        return new InputException(
                (cause + " at character " + (index + 1) + " of " + Spelling.quote(text) + ". " + advice).strip());
    }

    private Optional<String> match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position(), text.length());
        return matcher.lookingAt() ? Optional.of(matcher.group()) : Optional.empty();
    }

    private Optional<String> take(Pattern pattern) {
        Optional<String> found = match(pattern);
        position += found.map(String::length).orElse(0);
        return found;
    }
}
