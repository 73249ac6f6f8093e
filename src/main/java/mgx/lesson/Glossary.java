package mgx.lesson;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import mgx.experiment.file.TextFiles;
import mgx.lesson.text.Markdown;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;
import mgx.numerics.Lazy;
import mgx.numerics.Spelling;

/** The terms and symbols, in the order of the alphabet. */
public record Glossary(List<Entry> entries) {
    private static final Lazy<Glossary> PACKED = new Lazy<>(() -> new Glossary(new Markdown(Path.of(""), fault -> {
                throw fault;
            })
            .sections(TextFiles.packed("lessons/glossary.md"), "glossary.md", Set.of("explains", "defines")).stream()
                    .filter(section -> section.level() == 2)
                    .map(Glossary::entry)
                    .sorted(Comparator.comparing(entry -> Spelling.fold(entry.term())))
                    .toList()));

    /**
     * A term, with the keys, the pictures and the other words that lead to it.
     *
     * @param words the term and the further words that it defines, all of which a course has to introduce
     */
    public record Entry(String term, List<String> aliases, List<String> words, Prose prose) {}

    private static Entry entry(Markdown.Section section) {
        List<String> defined = names(section, "defines");
        return new Entry(
                section.title(),
                Stream.concat(names(section, "explains").stream(), defined.stream())
                        .toList(),
                Stream.concat(Stream.of(section.title()), defined.stream()).toList(),
                section.prose());
    }

    private static List<String> names(Markdown.Section section, String block) {
        return section.fences().stream()
                .filter(fence -> fence.name().equals(block))
                .flatMap(fence -> Stream.of(fence.text().strip().split("\\s+")))
                .toList();
    }

    public static Glossary packed() {
        return PACKED.get();
    }

    /** A plural finds its singular. */
    public Optional<Entry> find(String name) {
        return Stream.of(Spelling.fold(name), Spelling.fold(name).replaceFirst("s$", ""))
                .flatMap(word -> entries.stream()
                        .filter(entry -> Stream.concat(Stream.of(entry.term()), entry.aliases().stream())
                                .map(Spelling::fold)
                                .anyMatch(word::equals)))
                .findFirst();
    }

    /** The entries that mention some words, those whose term does first. */
    public List<Entry> search(String words) {
        String wanted = Spelling.fold(words);
        List<Function<Entry, String>> places = List.of(
                Entry::term,
                entry -> entry.aliases().toString(),
                entry -> entry.prose().text(Quote::formula));
        return places.stream()
                .flatMap(place -> entries.stream()
                        .filter(entry -> Spelling.fold(place.apply(entry)).contains(wanted)))
                .distinct()
                .toList();
    }
}
