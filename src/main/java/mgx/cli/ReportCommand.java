package mgx.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import mgx.numerics.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A command that prints a report: as a table for people, as JSON, or as CSV. */
abstract class ReportCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    @Option(names = "--json", description = "Prints one JSON object.")
    private boolean json;

    @Option(names = "--csv", description = "Prints the table as CSV.")
    private boolean csv;

    abstract Report report();

    /** Whether the notes of the report tell of bad input, and are more than warnings. */
    boolean notesAreFaults() {
        return false;
    }

    /** Shows progress on a line of its own, but only to a person at a terminal. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal() needs Java 22.
    void progress(String text) {
        if (!json && !csv && System.console() != null) {
            PrintWriter err = spec.commandLine().getErr();
            err.print("\r" + " ".repeat(40) + "\r" + text);
            err.flush();
        }
    }

    @Override
    public Integer call() {
        if (json && csv) {
            throw new InputException("Choose --json or --csv, not both.");
        }
        Report report = report();
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(report.json());
        } else {
            out.print(
                    csv
                            ? report.table().csv()
                            : (report.table().rows().isEmpty()
                                            ? ""
                                            : report.table().aligned() + "\n") + report.summary() + "\n");
        }
        out.flush();
        report.notes().forEach(note -> spec.commandLine().getErr().println((notesAreFaults() ? "" : "Note: ") + note));
        return notesAreFaults() && !report.notes().isEmpty() ? Mgx.BAD_INPUT : 0;
    }
}
