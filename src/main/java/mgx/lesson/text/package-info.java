/** Markdown with mathematics and computed numbers, as plain data. */
@NullMarked
package mgx.lesson.text;

import org.jspecify.annotations.NullMarked;
