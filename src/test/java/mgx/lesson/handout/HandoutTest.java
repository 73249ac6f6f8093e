package mgx.lesson.handout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import mgx.experiment.file.TextFiles;
import mgx.lesson.LessonFile;
import mgx.lesson.Library;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandoutTest {

    private static String handout(String text, boolean answers) {
        return Handout.of(LessonFile.parse(text, "f.md", Optional.empty()), answers)
                .text();
    }

    /** The words, without the embedded images. */
    private static String bare(String html) {
        return html.replaceAll("src=\"data:[^\"]*\"", "");
    }

    @Test
    void answersAppearOnlyWhenAskedFor() {
        String lesson = TextFiles.packed("format-1/guided.md") + """
                ## Choose
                ```setup
                pictures = ["field"]
                ```
                ```question
                kind = "choice"
                ask = "a"
                hint = "h"
                explanation = "e"
                option = [{ text = "b", right = true }, { text = "c", reply = "r" }]
                ```
                """;
        assertThat(bare(handout(lesson, false)))
                .contains("Give the weights.", "Worst-case factor (long run): below 0.07", "<td class=\"asked\"></td>")
                .doesNotContain("Full weighting.", "✓", "μ = 0.333", "Sweeps before = 2", "Marked: top");
        assertThat(bare(handout(lesson, true)))
                .contains("Full weighting.", "✓", "μ = 0.333", "Sweeps before = 2", "<td class=\"asked\">1/4</td>");
    }

    @Test
    void aLessonsTextStaysText() {
        String html = handout(
                "# <script>a</script> & \"b\"\n## P\n`</style><img src=x>` [c](javascript:d) [e](https://example.org/\"f) $x<\"$",
                true);
        assertThat(bare(html))
                .doesNotContain("<script", "<img src", "javascript:", "/\"f")
                .contains("&lt;script&gt;", "&amp;", "https://example.org/&quot;f");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 6, 8, 16})
    void aLessonOfTheCourseHasEveryPageAndNeedsNoOtherFile(int number) throws Exception {
        LessonFile file = Library.course().get(number - 1);
        String html = Handout.of(file, true).text();
        assertThat(html.split("<section>", -1)).hasSize(file.draft().pages().size() + 1);
        assertThat(bare(html)).doesNotContain("src=", "href=", "url(", "class=\"fault\"", "{{", "{#");
        List<String> images = Pattern.compile("svg\\+xml;base64,([^\"]*)")
                .matcher(html)
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(images).hasSizeGreaterThan(file.draft().pages().size());
        for (String image : images) {
            assertThat(DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .parse(new ByteArrayInputStream(Base64.getDecoder().decode(image)))
                            .getDocumentElement()
                            .getTagName())
                    .isEqualTo("svg");
        }
    }
}
