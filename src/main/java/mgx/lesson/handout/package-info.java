/** A lesson as one HTML file, to print or to put on a course's web page. */
@NullMarked
package mgx.lesson.handout;

import org.jspecify.annotations.NullMarked;
