package mgx.cli;

import java.io.Console;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Where the commands write. Pipes and files get UTF-8. A Windows console gets its own code page, with stand-ins for what that lacks. */
public final class Terminal extends FilterWriter {
    private static final Map<Character, String> STAND_INS = Map.ofEntries(
            Map.entry('–', "-"),
            Map.entry('—', "-"),
            Map.entry('−', "-"),
            Map.entry('×', "x"),
            Map.entry('·', "*"),
            Map.entry('‖', "||"),
            Map.entry('→', "->"),
            Map.entry('←', "<-"),
            Map.entry('≤', "<="),
            Map.entry('≥', ">="),
            Map.entry('≈', "~"),
            Map.entry('∞', "inf"),
            Map.entry('√', "sqrt"),
            Map.entry('…', "..."),
            Map.entry('′', "'"),
            Map.entry('’', "'"),
            Map.entry('“', "\""),
            Map.entry('”', "\""),
            Map.entry('ℓ', "l"),
            Map.entry('\u00A0', " "));

    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    private final CharsetEncoder encoder;

    private Terminal(OutputStream stream, Charset charset) {
        super(new OutputStreamWriter(stream, charset));
        encoder = charset.newEncoder();
    }

    @SuppressWarnings("SystemConsoleNull") // It is null for a pipe before Java 22, and after 24.
    public static PrintWriter of(OutputStream stream) {
        Console console = System.getProperty("os.name").startsWith("Windows") ? System.console() : null;
        return of(stream, console != null && isTerminal(console) ? console.charset() : StandardCharsets.UTF_8);
    }

    static PrintWriter of(OutputStream stream, Charset charset) {
        return new PrintWriter(
                charset.equals(StandardCharsets.UTF_8)
                        ? new OutputStreamWriter(stream, charset)
                        : new Terminal(stream, charset));
    }

    /** Java 22 to 24 have a console even for a pipe, and a new method that tells the two apart. */
    private static boolean isTerminal(Console console) {
        try {
            return (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    @Override
    public void write(int letter) throws IOException {
        write(String.valueOf((char) letter), 0, 1);
    }

    @Override
    public void write(char[] letters, int first, int count) throws IOException {
        write(new String(letters), first, count);
    }

    @Override
    public void write(String text, int first, int count) throws IOException {
        boolean raised = false;
        for (int k = first; k < first + count; k++) {
            char letter = text.charAt(k);
            int digit = RAISED.indexOf(letter);
            if (digit >= 0) {
                // Code pages have only some raised digits, so all are lowered.
                out.write((raised ? "" : "^") + "0123456789-".charAt(digit));
            } else {
                out.write(encoder.canEncode(letter) ? String.valueOf(letter) : standIn(letter));
            }
            raised = digit >= 0;
        }
    }

    private static String standIn(char letter) {
        String name = Objects.requireNonNullElse(Character.getName(letter), "");
        if (name.startsWith("GREEK ")) {
            return name.substring(name.lastIndexOf(' ') + 1)
                    .toLowerCase(Locale.ROOT)
                    .replace("lamda", "lambda");
        }
        String plain = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKD)
                .replaceAll("\\P{ASCII}", "");
        return STAND_INS.getOrDefault(letter, plain.isEmpty() ? "?" : plain);
    }
}
