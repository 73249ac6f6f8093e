package mgx.lesson.text;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;

/** Mathematics or a computed number, claimed before Markdown can take its underscores and stars for emphasis. */
final class Fenced extends CustomNode {
    private static final Map<String, String> CLOSERS = Map.of("$$", "$$", "$", "$", "{{", "}}");

    final String opener;
    final String content;
    final boolean closed;

    private Fenced(String opener, String content, boolean closed) {
        this.opener = opener;
        this.content = content;
        this.closed = closed;
    }

    static final class Syntax implements InlineContentParserFactory {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$', '{');
        }

        @Override
        public InlineContentParser create() {
            return state -> {
                Scanner in = state.scanner();
                return Stream.of("$$", "$", "{{")
                        .filter(in::next)
                        .findFirst()
                        .map(opener -> read(in, opener))
                        .orElse(ParsedInline.none());
            };
        }

        private static ParsedInline read(Scanner in, String opener) {
            Position start = in.position();
            while (in.hasNext()) {
                Position end = in.position();
                if (in.next(requireNonNull(CLOSERS.get(opener)))) {
                    return ParsedInline.of(
                            new Fenced(
                                    opener,
                                    in.getSource(start, end).getContent().strip(),
                                    true),
                            in.position());
                }
                in.next('\\');
                in.next();
            }
            return ParsedInline.of(new Fenced(opener, "", false), start);
        }
    }
}
