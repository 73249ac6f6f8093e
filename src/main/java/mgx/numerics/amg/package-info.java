/** Classical (Ruge–Stüben) algebraic coarsening: strength, splitting and interpolation. */
@NullMarked
package mgx.numerics.amg;

import org.jspecify.annotations.NullMarked;
