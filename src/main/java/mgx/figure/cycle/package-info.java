/** The pictures of a cycle: its diagram, its algorithm, its levels and its convergence. */
@NullMarked
package mgx.figure.cycle;

import org.jspecify.annotations.NullMarked;
