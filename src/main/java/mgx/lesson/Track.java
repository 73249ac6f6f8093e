package mgx.lesson;

import java.util.List;

/**
 * Lessons that belong together.
 *
 * @param needs a sentence about what to take first
 */
public record Track(String name, String needs, List<LessonFile> lessons) {}
