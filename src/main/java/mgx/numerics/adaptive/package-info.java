/** Meshes that are refined where an estimate of the error is large. */
@NullMarked
package mgx.numerics.adaptive;

import org.jspecify.annotations.NullMarked;
