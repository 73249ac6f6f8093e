/** Matrices that act on the vectors of a level, and their direct solvers. */
@NullMarked
package mgx.numerics.operator;

import org.jspecify.annotations.NullMarked;
