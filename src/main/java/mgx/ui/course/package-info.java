/** The reading pane: the list of lessons, a lesson's pages and questions, and the glossary. */
@NullMarked
package mgx.ui.course;

import org.jspecify.annotations.NullMarked;
