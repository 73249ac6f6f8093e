/** What to do about a run that is slow or diverges. Nothing is said here that a control run has not shown. */
@NullMarked
package mgx.experiment.advice;

import org.jspecify.annotations.NullMarked;
