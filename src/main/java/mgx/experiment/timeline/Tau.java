package mgx.experiment.timeline;

import mgx.experiment.run.Setup;
import mgx.numerics.InputException;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Space;
import mgx.numerics.transfer.Injection;

/** The τ correction N_c(ũ) − R N(u): by how much the coarse equation has to change to agree with the fine one. */
public final class Tau {
    private Tau() {}

    /** On the second finest level, for an approximation on the finest. */
    public static Field of(Setup setup, double[] u) {
        Hierarchy hierarchy = setup.hierarchy();
        int top = hierarchy.top();
        if (top == 0 || hierarchy.space(top - 1).modes().isEmpty()) {
            throw new InputException("The τ correction needs two uniform grids.");
        }
        Space coarse = hierarchy.space(top - 1);
        double[] injected = coarse.vector();
        Injection.carry(setup.space(), u, coarse, injected);
        setup.problem().equation().imposeBoundaryValues(coarse, injected);
        double[] restricted = coarse.vector();
        hierarchy.transfer(top).restrict(hierarchy.operator(top).apply(u), restricted);
        return new Field(
                coarse, Arithmetic.difference(hierarchy.operator(top - 1).apply(injected), restricted));
    }
}
