/** What an iteration does to errors: predicted from stencils, measured by Arnoldi, and written out as matrices. */
@NullMarked
package mgx.numerics.analysis;

import org.jspecify.annotations.NullMarked;
