/** Many experiments at once: sweeps, ready-made studies, comparisons and published tables. */
@NullMarked
package mgx.experiment.study;

import org.jspecify.annotations.NullMarked;
