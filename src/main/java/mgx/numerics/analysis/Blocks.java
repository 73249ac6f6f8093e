package mgx.numerics.analysis;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** The complex 2×2 and 4×4 blocks of Fourier analysis. */
final class Blocks {
    private static final int SQUARINGS = 22;

    private Blocks() {}

    static ZMatrixRMaj product(ZMatrixRMaj a, ZMatrixRMaj b) {
        ZMatrixRMaj product = new ZMatrixRMaj(a.numRows, b.numCols);
        CommonOps_ZDRM.mult(a, b, product);
        return product;
    }

    /** The block applied so many times after {@code first}. */
    static ZMatrixRMaj after(ZMatrixRMaj first, ZMatrixRMaj block, int times) {
        ZMatrixRMaj result = first;
        ZMatrixRMaj square = block;
        for (int rest = times; rest > 0; rest >>= 1) {
            result = (rest & 1) == 1 ? product(square, result) : result;
            square = rest > 1 ? product(square, square) : square;
        }
        return result;
    }

    /** Gelfand's formula ρ = lim ‖Bᵏ‖^(1/k) by repeated squaring, since EJML has no complex eigenvalues. */
    static double spectralRadius(ZMatrixRMaj block) {
        ZMatrixRMaj power = block.copy();
        double logarithm = 0;
        for (int k = 0; k <= SQUARINGS; k++) {
            double squares = 0;
            for (double part : power.data) {
                squares += part * part;
            }
            double norm = Math.sqrt(squares);
            if (!(norm > 1e-13 && norm < 1e150)) {
                return norm <= 1e-13 ? 0 : Double.POSITIVE_INFINITY;
            }
            logarithm += Math.scalb(Math.log(norm), -k);
            CommonOps_ZDRM.scale(1 / norm, 0, power);
            power = product(power, power);
        }
        return Math.exp(logarithm);
    }
}
