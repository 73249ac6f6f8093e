/** Relaxation methods. A new one is a class here and a constant in {@code SmootherKind}. */
@NullMarked
package mgx.numerics.smoother;

import org.jspecify.annotations.NullMarked;
