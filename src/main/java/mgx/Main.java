package mgx;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import mgx.cli.Mgx;
import mgx.ui.Startup;

/** Starts the program. It is no JavaFX Application, because the launcher refuses those on a plain class path. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Figures are drawn off screen, so AWT needs no display and must not trip over a stale one.
        System.setProperty("java.awt.headless", "true");
        MemoryAccess.keepQuiet();
        System.exit(Mgx.execute(List.of(arguments), utf8(System.out), utf8(System.err), Startup::run));
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }
}
