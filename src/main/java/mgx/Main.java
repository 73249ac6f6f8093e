package mgx;

import java.util.List;
import mgx.cli.Mgx;
import mgx.cli.Terminal;
import mgx.ui.Startup;

/** Starts the program. It is no JavaFX Application, because the launcher refuses those on a plain class path. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Figures are drawn off screen, so AWT needs no display and must not trip over a stale one.
        System.setProperty("java.awt.headless", "true");
        MemoryAccess.keepQuiet();
        System.exit(Mgx.execute(List.of(arguments), Terminal.of(System.out), Terminal.of(System.err), Startup::run));
    }
}
