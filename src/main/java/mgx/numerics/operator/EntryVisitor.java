package mgx.numerics.operator;

/** Receives the entries of one row of a matrix. */
@FunctionalInterface
public interface EntryVisitor {
    void visit(int column, double value);
}
