package mgx.numerics.cycle;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mgx.numerics.Cancellation;
import mgx.numerics.amg.Interpolation;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Operator;
import mgx.numerics.transfer.EdgeTransfer;
import mgx.numerics.transfer.Interpolant;
import mgx.numerics.transfer.MatrixTransfer;
import mgx.numerics.transfer.Restriction;
import mgx.numerics.transfer.Transfer;

/**
 * Builds the levels below an operator. Grids, meshes and algebraic coarsening differ only here.
 *
 * @param fmgInterpolant how full multigrid carries a solution up
 * @param strength the threshold θ of algebraic coarsening
 */
public record Coarsener(
        Coarsening coarsening,
        Restriction restriction,
        Interpolant interpolant,
        Interpolant fmgInterpolant,
        CoarseOperator coarseOperator,
        double strength,
        int levelLimit) {
    /** Algebraic coarsening stops at a level of this many unknowns. */
    private static final int SMALL_ENOUGH = 10;

    /** The operators and transfers of a hierarchy, coarsest first. Transfer k joins levels k and k + 1. */
    public record Levels(List<Operator> operators, List<Transfer> transfers, List<Transfer> fmgTransfers) {
        Levels upTo(int level) {
            return new Levels(
                    operators.subList(0, level + 1), transfers.subList(0, level), fmgTransfers.subList(0, level));
        }
    }

    /** All levels, with linear interpolation and Galerkin matrices. */
    public static Coarsener galerkin(Coarsening coarsening) {
        return new Coarsener(
                coarsening,
                Restriction.FULL_WEIGHTING,
                Interpolant.LINEAR,
                Interpolant.LINEAR,
                CoarseOperator.GALERKIN,
                0.25,
                Integer.MAX_VALUE);
    }

    /** Coarsens as far as it may. {@code discretize} gives the problem's operator on a coarser grid or mesh. */
    public Levels build(Operator finest, Function<Space, Operator> discretize) {
        Deque<Operator> operators = new ArrayDeque<>(List.of(finest));
        Deque<Transfer> transfers = new ArrayDeque<>();
        Deque<Transfer> fmgTransfers = new ArrayDeque<>();
        while (operators.size() < levelLimit) {
            Cancellation.check();
            Operator fine = operators.getFirst();
            Transfer transfer = transfer(fine, interpolant).orElse(null);
            if (transfer == null) {
                break;
            }
            boolean galerkin = coarseOperator == CoarseOperator.GALERKIN || coarsening == Coarsening.ALGEBRAIC;
            operators.addFirst(galerkin ? transfer.galerkin(fine) : discretize.apply(transfer.coarse()));
            transfers.addFirst(transfer);
            fmgTransfers.addFirst(
                    fmgInterpolant == interpolant
                            ? transfer
                            : transfer(fine, fmgInterpolant).orElseThrow());
        }
        return new Levels(List.copyOf(operators), List.copyOf(transfers), List.copyOf(fmgTransfers));
    }

    private Optional<Transfer> transfer(Operator a, Interpolant kind) {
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
        if (space instanceof EdgeGrid edges) {
            return coarsening.canHalve(edges.grid())
                    ? Optional.of(EdgeTransfer.between(edges, new EdgeGrid(coarsening.halve(edges.grid()))))
                    : Optional.empty();
        }
        Grid grid = (Grid) space;
        return coarsening.canHalve(grid)
                ? Optional.of(Transfer.between(grid, coarsening.halve(grid), restriction, kind))
                : Optional.empty();
    }
}
