package mgx.experiment.published;

import java.util.List;
import mgx.numerics.Choice;

/** The published tables. Their values are quoted from the papers; the set-ups are inferred where a paper is silent. */
public enum Paper implements Choice {
    GREENBAUM_1(
            "Greenbaum 1982, Table 1",
            "Iterations. Bilinear elements on 22 cells, a random right-hand side, tolerance 8e-8. MG-SD is a two-grid cycle with one steepest-descent step after the correction; CG-DS is diagonally scaled CG. Counts depend on the seed."),
    GREENBAUM_2(
            "Greenbaum 1982, Table 2",
            "Fine-grid steps, stopped within a cycle. The problems of Table 1, by a two-grid cycle with k diagonally scaled CG steps after the correction."),
    BOERM(
            "Börm 2015, three experiments",
            "Convergence rates. Bilinear elements on the unit square with 2^(ℓ+1) cells, a symmetric Galerkin V(1,1)-cycle. The disc is taken as cx = x, cy = 1/x; tensor multigrid solves lines along x and halves y."),
    BOERM_ROBUSTNESS(
            "Börm 2015, robustness",
            "Convergence rates of tensor multigrid for the coefficients (cx, cy), on 2^(ℓ+1) cells. The paper's Gauss–Seidel is taken as zebra, and its Jacobi, whose damping is unstated, as line Jacobi with weight 0.5."),
    LANGER_NEUMUELLER(
            "Langer and Neumüller 2016",
            "CG iterations to 1e-8. Linear elements in 1D on 2^ℓ cells, a random right-hand side, preconditioned by multilevel diagonal scaling or by a V(1,1)-cycle with Jacobi 2/3."),
    SALGADO_WISE(
            "Salgado and Wise, course",
            "Convergence rates. Linear elements in 1D on 128 cells, Jacobi 2/3. Their factors are fitted to runs, and ours are spectral radii."),
    PYRO(
            "pyro2, convergence test",
            "Errors against u = (x² − x⁴)(y⁴ − y²) after red-black V-cycles have converged, on the cell centres of the unit square.");

    private final String label;
    private final String setUp;

    Paper(String label, String setUp) {
        this.label = label;
        this.setUp = setUp;
    }

    @Override
    public String label() {
        return label;
    }

    public String setUp() {
        return setUp + " The set-up is inferred.";
    }

    public List<Claim> claims() {
        return switch (this) {
            case GREENBAUM_1 -> Greenbaum.firstTable();
            case GREENBAUM_2 -> Greenbaum.secondTable();
            case BOERM -> Boerm.experiments();
            case BOERM_ROBUSTNESS -> Boerm.robustness();
            case LANGER_NEUMUELLER -> LangerNeumueller.iterations();
            case SALGADO_WISE -> SalgadoWise.factors();
            case PYRO -> Pyro.errors();
        };
    }
}
