package mgx.numerics.problem;

/** Receives contributions to the entries of a matrix. */
@FunctionalInterface
interface Couplings {
    void add(int row, int column, double value);
}
