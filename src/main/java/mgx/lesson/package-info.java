/** What is taught, as data: lessons, their questions, the glossary and a student's progress. */
@NullMarked
package mgx.lesson;

import org.jspecify.annotations.NullMarked;
