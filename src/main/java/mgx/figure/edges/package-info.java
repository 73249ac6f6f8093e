/** Pictures of the fields on edges that Maxwell's equation has. */
@NullMarked
package mgx.figure.edges;

import org.jspecify.annotations.NullMarked;
