package mgx.experiment.file;

import mgx.numerics.Numbers;

/**
 * The numbers of a file, row after row, before it is known which node each belongs to.
 *
 * @param name how a message calls the file
 */
public record NumberArray(String name, int rows, double[] values) {
    public int columns() {
        return values.length / rows;
    }

    public boolean isTable() {
        return rows > 1 && columns() > 1;
    }

    /** Its size for a sentence, such as "33×33 values". */
    public String size() {
        return isTable() ? rows + "×" + columns() + " values" : Numbers.count(values.length, "value");
    }
}
