/** Restriction and prolongation between two levels, and the Galerkin operator that they define. */
@NullMarked
package mgx.numerics.transfer;

import org.jspecify.annotations.NullMarked;
