/** Stepping through a run in both directions, and saying in words what each step did. */
@NullMarked
package mgx.experiment.timeline;

import org.jspecify.annotations.NullMarked;
