/** The kinds of question, and how their answers are marked. */
@NullMarked
package mgx.lesson.question;

import org.jspecify.annotations.NullMarked;
