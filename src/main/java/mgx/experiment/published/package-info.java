/** Tables from the literature, with the experiments that recompute them. */
@NullMarked
package mgx.experiment.published;

import org.jspecify.annotations.NullMarked;
