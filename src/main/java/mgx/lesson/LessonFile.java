package mgx.lesson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import mgx.experiment.FileType;
import mgx.experiment.ValueType;
import mgx.experiment.file.Document;
import mgx.experiment.file.ExperimentFile;
import mgx.experiment.file.TextFiles;
import mgx.lesson.question.QuestionReader;
import mgx.lesson.text.Markdown;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;
import mgx.numerics.InputException;

/**
 * A file that should be a lesson, with all that is wrong in it.
 *
 * @param file where it can be edited; the lessons of the course are packed and have none
 * @param draft the pages that could be read
 */
public record LessonFile(String source, Optional<Path> file, Lesson draft, List<String> faults) {
    public static final long SIZE_LIMIT = TextFiles.MEBIBYTE;

    public static boolean isMarkdown(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(md|markdown)");
    }

    public static LessonFile read(Path file) {
        try {
            return parse(TextFiles.read(file, SIZE_LIMIT), file.toString(), Optional.of(file));
        } catch (InputException fault) {
            return new LessonFile(file.toString(), Optional.of(file), Lesson.NONE, List.of(fault.describe()));
        }
    }

    public static LessonFile parse(String text, String source, Optional<Path> file) {
        Reading reading = new Reading(source, file.map(ExperimentFile::folderOf).orElse(Path.of("")));
        Lesson draft = reading.lesson(text);
        return new LessonFile(source, file, draft, List.copyOf(reading.faults));
    }

    /** The lesson that a link leads to, if it names a Markdown file. */
    public Optional<Path> linked(String target) {
        String name = target.replaceFirst("(?s)#.*", "").replace("%20", " ");
        return file.filter(own -> name.matches("(?i)[^:]*\\.(md|markdown)"))
                .map(own -> own.resolveSibling(new FileType().parse(name)));
    }

    /** The title, or the name of a file that has none. */
    public String title() {
        return draft.title().isEmpty() ? source : draft.heading().label();
    }

    /** Goes on after a fault, so that an author hears of all of them at once. */
    private static final class Reading {
        private final String source;
        private final Path folder;
        private final List<String> faults = new ArrayList<>();
        private final Markdown markdown;

        Reading(String source, Path folder) {
            this.source = source;
            this.folder = folder;
            this.markdown = new Markdown(folder, this::report);
        }

        Lesson lesson(String text) {
            List<Markdown.Section> sections =
                    attempt(() -> markdown.sections(text, source, Set.of("setup", "question")))
                            .orElse(List.of())
                            .stream()
                            .filter(section -> section.level() > 0
                                    || !section.prose().blocks().isEmpty()
                                    || !section.fences().isEmpty())
                            .toList();
            if (sections.size() < 2
                    || sections.get(0).level() != 1
                    || sections.get(0).title().isEmpty()) {
                faults.add(source + ":1: A lesson begins with \"# Title\", and each of its pages with \"## Heading\".");
                return Lesson.NONE;
            }
            Page cover = page(
                    sections.get(0),
                    Staging.initial(sections.get(0).place()),
                    Staging.initial(sections.get(0).place()));
            if (cover.question().isPresent()
                    || !cover.expectations().isEmpty()
                    || cover.prose().spans(Prose.Computed.class).findAny().isPresent()) {
                faults.add(cover.place()
                        + ": Questions, expectations and computed numbers belong on a page, after a \"## Heading\".");
            }
            List<Page> pages = new ArrayList<>();
            for (Markdown.Section section : sections.subList(1, sections.size())) {
                if (section.level() == 1) {
                    faults.add(section.place() + ": A lesson has one title. Begin a page with \"## \".");
                }
                if (pages.stream().anyMatch(page -> page.title().equals(section.title()))) {
                    faults.add(section.place() + ": Another page has this heading, and answers are kept under it.");
                }
                pages.add(page(
                        section,
                        cover.staging(),
                        pages.isEmpty()
                                ? cover.staging()
                                : pages.get(pages.size() - 1).staging()));
            }
            return new Lesson(cover.title(), cover.heading(), cover.prose(), List.copyOf(pages));
        }

        private Page page(Markdown.Section section, Staging base, Staging previous) {
            Optional<Document> setup = block(section, "setup");
            Staging staging = setup.flatMap(block -> attempt(() -> {
                        Staging next = base.with(block, folder);
                        next.experiment().checked();
                        return next;
                    }))
                    .orElse(previous);
            List<Quote> expectations = setup.flatMap(block ->
                            attempt(() -> block.list("expect", new ValueType.Words()).stream()
                                    .map(text -> Quote.parse(text, block.place("expect")))
                                    .toList()))
                    .orElse(List.of());
            return new Page(
                    section.title(),
                    section.heading(),
                    section.place(),
                    staging,
                    section.prose(),
                    block(section, "question")
                            .flatMap(block -> attempt(new QuestionReader(
                                    block,
                                    markdown,
                                    staging.plan().pictures(),
                                    staging.experiment().experiment())::read)),
                    expectations);
        }

        private Optional<Document> block(Markdown.Section section, String name) {
            List<Markdown.Fence> fences = section.fences().stream()
                    .filter(fence -> fence.name().equals(name))
                    .toList();
            if (fences.size() > 1) {
                faults.add(source + ":" + (fences.get(1).line() - 1) + ": A page has at most one " + name + " block.");
            }
            return fences.stream()
                    .findFirst()
                    .flatMap(fence -> attempt(() -> Document.parse(fence.text(), source, fence.line())));
        }

        private <T> Optional<T> attempt(Supplier<T> step) {
            try {
                return Optional.of(step.get());
            } catch (InputException fault) {
                report(fault);
                return Optional.empty();
            }
        }

        private void report(InputException fault) {
            faults.add(fault.describe());
        }
    }
}
