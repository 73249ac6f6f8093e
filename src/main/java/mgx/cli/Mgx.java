package mgx.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import mgx.experiment.Release;
import mgx.experiment.run.MemoryNeed;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code mgx} itself: opens the window, or hands over to a command. */
@Command(
        name = "mgx",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Mgx.Version.class,
        description = "Multigrid Explorer. With no command it opens the window.",
        subcommands = {
            RunCommand.class,
            StepsCommand.class,
            AnalyzeCommand.class,
            SweepCommand.class,
            ExportCommand.class,
            DiagnoseCommand.class,
            KitCommand.class,
            LessonsCommand.class,
            ReproduceCommand.class
        })
public final class Mgx implements Runnable {
    /** The exit status for bad input. */
    static final int BAD_INPUT = 2;

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "An experiment, a lesson, a folder of lessons, a comparison, a mesh or a matrix.")
    private @Nullable Path file;

    private final Consumer<Optional<Path>> window;

    private Mgx(Consumer<Optional<Path>> window) {
        this.window = window;
    }

    /** Runs a command line and returns its exit status. */
    public static int execute(
            List<String> arguments, PrintWriter out, PrintWriter err, Consumer<Optional<Path>> window) {
        try {
            // With nothing to parse, the window need not wait a quarter of a second for the parser.
            if (arguments.isEmpty()) {
                window.accept(Optional.empty());
                return 0;
            }
            return parser(out, err, window).execute(arguments.toArray(String[]::new));
        } catch (InputException fault) {
            return refuse(err, fault.describe());
        } catch (OutOfMemoryError full) {
            return refuse(err, MemoryNeed.EXHAUSTED);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static CommandLine parser(PrintWriter out, PrintWriter err, Consumer<Optional<Path>> window) {
        CommandLine line =
                new CommandLine(new Mgx(window)).setOut(out).setErr(err).setExpandAtFiles(false);
        line.setParameterExceptionHandler((fault, unused) -> refuse(err, explain(fault)));
        line.setExecutionExceptionHandler((fault, command, parsed) -> {
            if (fault instanceof InputException input) {
                return refuse(err, input.describe());
            }
            throw fault;
        });
        return line;
    }

    private static String explain(CommandLine.ParameterException fault) {
        CommandLine command = fault.getCommandLine();
        String help = " See \"" + command.getCommandSpec().qualifiedName() + " --help\".";
        if (!(fault instanceof CommandLine.UnmatchedArgumentException unmatched)) {
            return fault.getMessage() + "." + help;
        }
        Object given = command.getCommand() instanceof Mgx mgx ? mgx.file : null;
        if (given != null) {
            return "Unknown command " + Spelling.quote(given.toString()) + ". "
                    + Spelling.advice(given.toString(), command.getSubcommands().keySet());
        }
        return fault.getMessage() + "."
                + Spelling.nearest(
                                unmatched.getUnmatched().get(0),
                                command.getCommandSpec().optionsMap().keySet())
                        .map(near -> " Did you mean " + near + "?")
                        .orElse(help);
    }

    private static int refuse(PrintWriter err, String message) {
        err.println("mgx: " + message);
        return BAD_INPUT;
    }

    @Override
    public void run() {
        if (file != null && !Files.exists(file)) {
            Set<String> commands =
                    new CommandLine(new Mgx(window)).getSubcommands().keySet();
            throw new InputException("There is no file or command " + Spelling.quote(file.toString()) + "."
                    + Spelling.nearest(file.toString(), commands)
                            .map(near -> " Did you mean \"mgx " + near + "\"?")
                            .orElse(""));
        }
        window.accept(Optional.ofNullable(file));
    }

    /** Takes the version from the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Release.name()};
        }
    }
}
