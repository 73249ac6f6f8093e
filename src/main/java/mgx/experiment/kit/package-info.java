/** An exercise in which a student writes a V-cycle, and its marking. */
@NullMarked
package mgx.experiment.kit;

import org.jspecify.annotations.NullMarked;
