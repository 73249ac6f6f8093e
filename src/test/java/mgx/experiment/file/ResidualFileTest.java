package mgx.experiment.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mgx.numerics.InputException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResidualFileTest {
    @TempDir
    Path folder;

    private List<ResidualFile.History> read(String text) throws IOException {
        return ResidualFile.read(Files.writeString(folder.resolve("f"), text.replace('~', '\n')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "res =~~   1.0e+03 *~~    1.2000~    0.2400~    0.0480~",
                ">> r'~ans =~   1.0e+03 *~  Columns 1 through 2~    1.2000    0.2400~  Column 3~    0.0480",
                "r =~ Columns 1 and 2:~   1200   240~ Column 3:~   48",
                "array([1.2e+03, 2.4e+02,~       4.8e+01])",
                "[np.float64(1200.0), np.float64(240.0), np.float64(48.0)]",
                "[1] 1200 240~[3] 48",
                "iteration,residual ratio,residual~0,0.2,1200~1,0.2,240~2,0.2,48",
                "k,relative residual,residual norm~0,1,1200~1,0.2,240~2,0.04,48",
                "k,residual,factor,note~0,1200,,~1,240,0.2,~2,48,0.2,",
                "1,200.0~240.0~48.0",
                "k;residual~0;1.200,0~1;240,0~2;48,0",
                "k;residual~0;1 200~1;240~2;48",
                "k,residual~0,\"1,200.00\"~1,240.00~2,48.00",
                "  0 KSP Residual norm 1.200000000000e+03~  1 KSP Residual norm 2.400000000000e+02 ~  2 KSP Residual norm 4.8e+01~Linear solve converged due to CONVERGED_RTOL iterations 2~Norm of error 0.003 iterations 2",
                "  0 KSP preconditioned resid norm 7.0e+00 true resid norm 1.2e+03 ||r(i)||/||b|| 1.0e+00~  1 KSP preconditioned resid norm 3.0e+00 true resid norm 2.4e+02 ||r(i)||/||b|| 2.0e-01~  2 KSP preconditioned resid norm 1.0e+00 true resid norm 4.8e+01 ||r(i)||/||b|| 4.0e-02",
                "      0 KSP Residual norm 9.~      1 KSP Residual norm 8.~  0 KSP Residual norm 1200.~      0 KSP Residual norm 7.~  1 KSP Residual norm 240.~  2 KSP Residual norm 48.",
                "  0 SNES Function norm 5.0e+00~    0 KSP Residual norm 1200.~    1 KSP Residual norm 240.~    2 KSP Residual norm 48.~  1 SNES Function norm 1.0e+00~    0 KSP Residual norm 3.~    1 KSP Residual norm 2.",
                "AMG SOLUTION INFO:~                                            relative~               residual        factor       residual~               --------        ------       --------~    Initial    1.200000e+03                 1.000000e+00~    Cycle  1   2.400000e+02    0.200000     2.000000e-01~    Cycle  2   4.800000e+01    0.200000     4.000000e-02~~ Average Convergence Factor = 0.200000",
                "<b,b>: 1.0e+00~~Iters       ||r||_2     conv.rate  ||r||_2/||b||_2~-----    ------------   ---------  ------------ ~    1    1.200000e+03    0.5    1.0e-01~    2    2.400000e+02    0.2    2.0e-02~    3    4.800000e+01    0.2    4.0e-03~~Iterations = 3~Final Relative Residual Norm = 4.0e-03",
                "           iter      Mem Usage (GB)       residual           rate~         ------------------------~            Ini            0.5   1.200000e+03~              0            0.5   2.400000e+02         0.2000~              1            0.5   4.800000e+01         0.2000~         ------------------------~         Total Iterations: 2",
                "Grid 64 x 64~Initial residual: 1200~Cycle 1: residual = 240, ratio = 0.2~Cycle 2: residual = 48, ratio = 0.2~Done in 0.3 s",
                "iter:    0           residual = 1.2e+03~iter:    1           residual = 2.4e+02~iter:    2           residual = 4.8e+01",
                "cycle 1: relative err = 1.0, residual err = 1200~cycle 2: relative err = 0.1, residual err = 240~cycle 3: relative err = 0.01, residual err = 48",
                "it=0 ||r||=1200~it=1 ||r||=240~it=2 ||r||=48~it=3 ||r||=nan",
                "Residual after iteration 0: 1200.0~Residual after iteration 1: 240.0~Residual after iteration 2: 48.0",
                "Residual after 1 V-cycles: 1200~Residual after 2 V-cycles: 240~Residual after 3 V-cycles: 48",
                "res(1) = 1.2e3~res(2) = 2.4e2~res(3) = 4.8e1",
                "it 0 residual (level 5) = 1200~it 1 residual (level 5) = 240~it 2 residual (level 5) = 48",
                "Iteration 0: residual = 1,2e+03~Iteration 1: residual = 240,0~Iteration 2: residual = 48,0",
                "iter 0 residual 1,200.0~iter 1 residual 240.0 rate 0.2~iter 2 residual 48.0 rate 0.2",
                "iter 0 residual 1 200.0~iter 1 residual 240.0~iter 2 residual 48.0",
                "iter 0 ||b - Ax|| = 1.2 x 10^+03~iter 1 ||b - Ax|| = 2.4*10^2~iter 2 ||b - Ax|| = 480×10⁻¹",
                "[0] it 0 res 1200.~[1] it 0 res 1200.~[0] it 1 res 240.~[1] it 1 res 240.~[0] it 2 res 48.",
                "N,iter,residual~8,0,1200~8,1,240~8,2,48~16,0,7~16,1,3",
                "DEAL:cg::Check 0\t1200.0~DEAL:cg::Check 1\t240.0~DEAL:cg::Check 2\t48.0",
                "Iter 0, [ 1] : 1.2e+03~Iter 1, [ 1] : 2.4e+02~Iter 2, [ 1] : 4.8e+01",
                "Initial L2 norm of residual: 1.2e+03~Iters   resid.norm   conv.rate~-----   -----~1   2.4e+02   0.2~2   4.8e+01   0.2~Final L2 norm of residual: 4.8e+01",
                "Iteration 0, residual 1200~Iteration 1, residual 240~Iteration 2, residual 48",
                "{\"history\": [{\"residual\": 1200.0}, {\"residual\": 240.0}, {\"residual\": 48}, {\"residual\": null}]}"
            })
    void readsWhatSolversAndConsolesPrint(String text) throws IOException {
        assertThat(read(text))
                .singleElement()
                .extracting(ResidualFile.History::residuals)
                .isEqualTo(List.of(1200.0, 240.0, 48.0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "  0 KSP Residual norm 4.~  1 KSP Residual norm 2.~  0 KSP Residual norm 3.|first solve",
                "it 0 res 4~it 10 res 2~it 20 res 1|one point in 10 iterations",
                "1.0e+03 *~1.2000~0.0010~0.0000|until it prints as 0"
            })
    void saysWhichPartOfTheFileItTook(String text, String label) throws IOException {
        assertThat(read(text).get(0).label()).isEqualTo(label);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,200~240~48|f:1: \"1,200\" may be 1200 with a thousands separator, or 1.2.",
                "k;residual~0;1.200~1;2,4|f:2: \"1.200\" may be 1200",
                "k,residual ratio~0,0.2~1,0.2|does not hold norms",
                "iteration~1~2~3|does not hold norms",
                "iteration,residual~1,~2,0.5~3,0.1|f:2",
                "iter 0 residual 8.0~iter 1 residual *****~iter 2 residual 2.0|f:2",
                "k residual~0 8~1 4~2 oops~3 1|f:4",
                "1.0e+03 *~0.001 1.2~0.002 0.24|This is a matrix"
            })
    void neverGuesses(String text, String cause) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }
}
