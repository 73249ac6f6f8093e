package mgx.numerics.cycle;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mgx.numerics.Cancellation;
import mgx.numerics.amg.Interpolation;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Operator;
import mgx.numerics.transfer.GridTransfer;
import mgx.numerics.transfer.MatrixTransfer;
import mgx.numerics.transfer.Restriction;
import mgx.numerics.transfer.Transfer;

/**
 * Builds the levels below an operator. Grids, meshes and algebraic coarsening differ only here.
 *
 * @param strength the threshold θ of algebraic coarsening
 */
public record Coarsener(
        Coarsening coarsening,
        Restriction restriction,
        CoarseOperator coarseOperator,
        double strength,
        int levelLimit) {
    /** Algebraic coarsening stops at a level of this many unknowns. */
    private static final int SMALL_ENOUGH = 10;

    /** The operators and transfers of a hierarchy, coarsest first. Transfer k joins levels k and k + 1. */
    public record Levels(List<Operator> operators, List<Transfer> transfers) {}

    /** Coarsens as far as it may. {@code discretize} gives the problem's operator on a coarser grid or mesh. */
    public Levels build(Operator finest, Function<Space, Operator> discretize) {
        Deque<Operator> operators = new ArrayDeque<>(List.of(finest));
        Deque<Transfer> transfers = new ArrayDeque<>();
        while (operators.size() < levelLimit) {
            Cancellation.check();
            Operator fine = operators.getFirst();
            Transfer transfer = transfer(fine).orElse(null);
            if (transfer == null) {
                break;
            }
            boolean galerkin = coarseOperator == CoarseOperator.GALERKIN || coarsening == Coarsening.ALGEBRAIC;
            operators.addFirst(galerkin ? transfer.galerkin(fine) : discretize.apply(transfer.coarse()));
            transfers.addFirst(transfer);
        }
        return new Levels(List.copyOf(operators), List.copyOf(transfers));
    }

    private Optional<Transfer> transfer(Operator a) {
        Space space = a.space();
        if (coarsening == Coarsening.ALGEBRAIC) {
            return space.unknowns().count() <= SMALL_ENOUGH
                    ? Optional.empty()
                    : Interpolation.transfer(space, a.matrix(), strength);
        }
        if (space instanceof Mesh mesh) {
            return mesh.parent()
                    .filter(parent -> parent.unknowns().count() > 0)
                    .map(parent -> MatrixTransfer.nested(mesh, parent, restriction));
        }
        Grid grid = (Grid) space;
        return Coarsening.canHalve(coarsening.halvesX() ? grid.nx() : grid.ny())
                ? Optional.of(new GridTransfer(grid, coarsening.halve(grid), restriction))
                : Optional.empty();
    }
}
