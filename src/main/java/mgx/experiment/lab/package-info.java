/** Everything that follows from one experiment, computed when it is first asked for. */
@NullMarked
package mgx.experiment.lab;

import org.jspecify.annotations.NullMarked;
