/** Theory for an experiment: what applies to it, what it predicts, and why where it does not apply. */
@NullMarked
package mgx.experiment.theory;

import org.jspecify.annotations.NullMarked;
