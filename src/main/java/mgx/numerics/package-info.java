/** The mathematics, with no files and no drawing. This package holds what all its parts share. */
@NullMarked
package mgx.numerics;

import org.jspecify.annotations.NullMarked;
