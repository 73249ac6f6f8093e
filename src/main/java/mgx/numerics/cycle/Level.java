package mgx.numerics.cycle;

import mgx.numerics.operator.Operator;
import mgx.numerics.smoother.Jacobi;
import mgx.numerics.smoother.Vectors;
import mgx.numerics.transfer.Transfer;

/** One level of a running solve, under the letters of the formulas. */
record Level(Hierarchy hierarchy, State state, int number) {
    Operator a() {
        return hierarchy.operator(number);
    }

    Vectors vectors() {
        return state.level(number);
    }

    double[] u() {
        return vectors().u;
    }

    double[] f() {
        return vectors().f;
    }

    double[] r() {
        return vectors().scratch();
    }

    /** The correction takes the place of the residual, which is no longer needed. */
    double[] c() {
        return vectors().scratch();
    }

    /** R and P between this level and the coarser one. */
    Transfer transfer() {
        return hierarchy.transfer(number);
    }

    Level coarser() {
        return new Level(hierarchy, state, number - 1);
    }

    Level finer() {
        return new Level(hierarchy, state, number + 1);
    }

    void sweep(int index, boolean reverse) {
        hierarchy.smoother(number).sweep(vectors(), index, reverse);
    }

    void scale() {
        hierarchy.confined(number, new Jacobi(a(), 1)).sweep(vectors(), 0, false);
    }
}
