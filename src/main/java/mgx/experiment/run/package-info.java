/** Running an experiment: its discrete problem, its solver and its history. */
@NullMarked
package mgx.experiment.run;

import org.jspecify.annotations.NullMarked;
