/** The stricter checks that the built-in course has to pass. */
@NullMarked
package mgx.lesson.course;

import org.jspecify.annotations.NullMarked;
