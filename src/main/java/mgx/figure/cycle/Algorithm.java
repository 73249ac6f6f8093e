package mgx.figure.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import mgx.figure.paint.Mark;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.Action;
import mgx.numerics.cycle.Cycle;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Krylov;
import mgx.numerics.cycle.Step;

/** The method as it would stand on a blackboard. It stays correct when a mistake is switched on. */
final class Algorithm {
    /** A line, with its mark in the diagram and the steps during which it is lit. */
    record Line(String latex, String remark, Mark mark, Predicate<Step> runs) {
        Line(String latex, String remark, Predicate<Step> runs) {
            this(latex, remark, Mark.NONE, runs);
        }
    }

    private final List<Line> lines = new ArrayList<>();

    private Algorithm() {}

    static List<Line> of(Cycle cycle) {
        Algorithm text = new Algorithm();
        CycleKind kind = cycle.repeated().kind();
        String name = kind == CycleKind.ADDITIVE
                ? "B"
                : kind == CycleKind.NONE ? "smooth" : kind == CycleKind.TWO_GRID ? "TwoGrid" : kind.key();
        if (cycle.krylov() == Krylov.CG) {
            text.heading("\\mathbf{CG}");
            text.step(Action.PRECONDITION, "z\\leftarrow\\mathrm{" + name + "}(0,r)", "precondition");
            text.step(Action.ACCELERATE, "p\\leftarrow z+\\beta p,\\ u\\leftarrow u+\\alpha p", "best step");
        }
        if (cycle.krylov() == Krylov.GMRES) {
            text.heading("\\mathbf{GMRES}");
            text.step(Action.PRECONDITION, "z_k\\leftarrow\\mathrm{" + name + "}(0,v_k)", "precondition");
            text.step(Action.ACCELERATE, "u\\leftarrow u_0+y_1z_1+\\dots+y_kz_k", "least r");
        }
        if (cycle.outer().isNewton()) {
            text.heading("\\mathbf{Newton}");
            text.step(Action.PRECONDITION, "J\\leftarrow A+g'(u),\\ r\\leftarrow f-N(u)", "linearise");
            text.step(
                    Action.ACCELERATE,
                    "u\\leftarrow u+\\mathrm{" + name + "}(0,r)\\text{ for }J",
                    Numbers.count(cycle.outer().newtonCycles(), "cycle"));
        }
        if (cycle.kind() == CycleKind.FMG) {
            text.heading("\\mathbf{FMG}");
            if (cycle.coarsestSweeps() == 0) {
                text.step(
                        Action.FMG_SOLVE,
                        cycle.nonlinear() ? "u_0\\leftarrow N_0^{-1}(f_0)" : "u_0\\leftarrow A_0^{-1}f_0",
                        "coarsest grid");
            } else {
                text.step(Action.FMG_START, "u_0\\leftarrow\\mathrm{" + name + "}_0(0,f_0)", "coarsest grid");
            }
            text.step(
                    Action.FMG_INTERPOLATE,
                    "u_\\ell\\leftarrow\\mathrm{" + name + "}_\\ell"
                            + (cycle.fmgRepeats() > 1 ? "^{" + cycle.fmgRepeats() + "}" : "")
                            + "(Pu_{\\ell-1},f_\\ell)",
                    "each level");
        }
        text.heading("\\mathbf{" + name + "}" + (kind.levelLimit() <= 2 ? "" : "_\\ell") + "(u,f)");
        if (kind == CycleKind.NONE) {
            text.step(Action.PRE_SMOOTH, "u\\leftarrow u+M^{-1}(f-" + (isFas(cycle) ? "N(u))" : "Au)"), "one sweep");
        } else {
            text.recursion(cycle, kind, name);
        }
        return text.lines;
    }

    /** Around Newton's method, only the first pass of full multigrid uses the full approximation scheme. */
    private static boolean isFas(Cycle cycle) {
        return cycle.nonlinear() && !cycle.outer().isNewton();
    }

    private void recursion(Cycle cycle, CycleKind kind, String name) {
        boolean fas = isFas(cycle);
        boolean injects = fas || (cycle.nonlinear() && cycle.kind() == CycleKind.FMG);
        boolean additive = kind == CycleKind.ADDITIVE;
        boolean twoGrid = kind == CycleKind.TWO_GRID;
        if (additive) {
            lines.add(new Line(
                    "\\quad\\text{if }\\ell=0\\text{: return }D^{-1}f",
                    "scale",
                    CycleFigure.mark(Action.SCALE),
                    step -> step.action() == Action.SCALE && step.level() == 0));
        } else if (!twoGrid) {
            coarsest(
                    cycle,
                    "\\text{if }\\ell=0\\text{: return }",
                    fas ? "N^{-1}(f)" : "A^{-1}f",
                    "\\mathrm{smooth}(u,f)");
        }
        sweeps(Action.PRE_SMOOTH, additive ? 0 : cycle.pre());
        step(Action.RESIDUAL, fas ? "r\\leftarrow f-N(u)" : "r\\leftarrow f-Au", "residual");
        step(Action.RESTRICT, fas ? "f_c\\leftarrow Rr" : "f_c\\leftarrow Rr,\\ u_c\\leftarrow 0", "restrict");
        if (injects) {
            step(
                    Action.INJECT,
                    "u_c\\leftarrow\\tilde u,\\ f_c\\leftarrow f_c+N_c(\\tilde u)",
                    fas ? "inject" : "in FMG");
        }
        String call = "\\mathrm{" + name + "}_{\\ell-1}(u_c,f_c)";
        String again = kind == CycleKind.W ? "twice if ℓ > 1" : kind == CycleKind.F ? "+ V if ℓ > 1" : "recurse";
        if (twoGrid) {
            coarsest(cycle, "u_c\\leftarrow ", fas ? "N_c^{-1}(f_c)" : "A_c^{-1}f_c", "\\mathrm{smooth}(u_c,f_c)");
        } else {
            lines.add(new Line("\\quad u_c\\leftarrow" + call, again, step -> false));
        }
        if (additive) {
            lines.add(new Line(
                    "\\quad u\\leftarrow u+D^{-1}r",
                    "scale",
                    CycleFigure.mark(Action.SCALE),
                    step -> step.action() == Action.SCALE && step.level() > 0));
        }
        if (injects) {
            step(Action.SUBTRACT, "u_c\\leftarrow u_c-\\tilde u", fas ? "subtract" : "in FMG");
        }
        step(Action.PROLONG, "c\\leftarrow Pu_c", "prolong");
        step(Action.CORRECT, "u\\leftarrow u+c", "correct");
        sweeps(Action.POST_SMOOTH, additive ? 0 : cycle.post());
    }

    private void coarsest(Cycle cycle, String start, String solved, String smoothed) {
        if (cycle.coarsestSweeps() == 0) {
            step(Action.SOLVE, start + solved, "solve");
        } else {
            step(Action.COARSEST_SMOOTH, start + smoothed, Numbers.count(cycle.coarsestSweeps(), "sweep"));
        }
    }

    private void sweeps(Action action, int count) {
        if (count > 0) {
            step(action, "u\\leftarrow\\mathrm{smooth}(u,f)", Numbers.count(count, "sweep"));
        }
    }

    private void heading(String latex) {
        lines.add(new Line(latex, "", step -> false));
    }

    private void step(Action action, String latex, String remark) {
        lines.add(new Line("\\quad " + latex, remark, CycleFigure.mark(action), step -> step.action() == action));
    }
}
