/** Changes to an experiment as a person makes them: by a field, by a drawing, and by taking them back. */
@NullMarked
package mgx.experiment.edit;

import org.jspecify.annotations.NullMarked;
