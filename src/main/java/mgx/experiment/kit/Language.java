package mgx.experiment.kit;

import java.util.List;
import java.util.stream.Stream;
import mgx.numerics.Choice;
import mgx.numerics.grid.Grid;

/** The languages that a kit is written in. */
public enum Language implements Choice {
    PYTHON("Python", "run_kit.py", "python run_kit.py"),
    MATLAB("MATLAB or Octave", "run_kit.m", "run_kit");

    private final String label;
    private final String driver;
    private final String command;

    Language(String label, String driver, String command) {
        this.label = label;
        this.driver = driver;
        this.command = command;
    }

    @Override
    public String label() {
        return label;
    }

    String driver() {
        return driver;
    }

    /** What the student types to run the driver. */
    public String command() {
        return command;
    }

    /** The files that the student fills in. */
    List<String> starters() {
        return Stream.of(Part.values()).map(this::fileOf).distinct().toList();
    }

    /** The file that holds the function of a part. */
    String fileOf(Part part) {
        return this == PYTHON ? "multigrid.py" : part.key() + ".m";
    }

    /** An entry of an array as the student would write it. MATLAB counts from 1. */
    String entry(String array, Grid grid, int node) {
        int base = this == PYTHON ? 0 : 1;
        String indices = (grid.dimension() == 2 ? (grid.row(node) + base) + ", " : "") + (grid.column(node) + base);
        return array + (this == PYTHON ? "[" + indices + "]" : "(" + indices + ")");
    }
}
