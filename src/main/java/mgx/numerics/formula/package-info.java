/** Formulas in x and y, read as people type them. */
@NullMarked
package mgx.numerics.formula;

import org.jspecify.annotations.NullMarked;
