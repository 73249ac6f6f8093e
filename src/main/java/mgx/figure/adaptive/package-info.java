/** Pictures of adaptive meshes. */
@NullMarked
package mgx.figure.adaptive;

import org.jspecify.annotations.NullMarked;
