/** The equation −div(c ∇u) + σu = f, and its discretisation on a level. */
@NullMarked
package mgx.numerics.problem;

import org.jspecify.annotations.NullMarked;
