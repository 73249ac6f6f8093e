package mgx.lesson;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import mgx.figure.export.FigureFile;
import mgx.figure.export.Print;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Notice;
import mgx.figure.paint.Style;
import mgx.figure.paint.Typeset;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lessons as instructors write them for GitHub, Jupyter and pandoc. A tilde in these tests is a new line. */
class MarkdownTest {
    @TempDir
    Path folder;

    private LessonFile file(String text) {
        return LessonFile.parse(text.replace('~', '\n').replace('≈', '~'), "f.md", Optional.of(folder.resolve("f.md")));
    }

    private Prose page(String body) {
        LessonFile file = file("# T~## P~" + body);
        assertThat(LessonCheck.faults(file)).isEmpty();
        return file.draft().pages().get(0).prose();
    }

    /** Formulas in angle brackets, doubled if they are displayed. */
    private static String outline(Prose prose) {
        return prose.blocks().stream()
                .map(block -> (block.marker() + " ").stripLeading()
                        + block.spans().stream()
                                .map(MarkdownTest::outline)
                                .collect(joining())
                                .strip())
                .collect(joining(" ¶ "))
                .replaceAll("\\s+", " ");
    }

    private static String outline(Prose.Span span) {
        String text = span.text(Quote::formula);
        if (span instanceof Prose.Maths maths) {
            return maths.display() ? "«" + text + "»" : "‹" + text + "›";
        }
        return text;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
        It costs $5 or $10. → It costs $5 or $10.
        From 7$, or $5-$10, with $x_1$ and $2 + 3$ and $ y $ → From 7$, or $5-$10, with ‹x_1› and ‹2 + 3› and ‹y›
        Price in $, with $\\omega$ → Price in $, with ‹\\omega›
        | Cost ($) |~|---|~| $1/3$ | → Cost ($); 1/3
        $$a$$ {#eq:a} H≈2≈O, 2^10^, x^2+y^2 → «a»H₂O, 2¹⁰, x^2+y^2
        Pages 7--10 --- see --json → Pages 7–10 — see --json
        Pay $5 for $\\alpha$ → Pay $5 for ‹\\alpha›
        \\(\\omega\\) is below \\(1\\), and \\[ e_{k+1} = S e_k \\] → ‹\\omega› is below ‹1›, and «e_{k+1} = S e_k»
        See \\[1\\] and \\[the book\\] → See [1] and [the book]
        GitHub's $`a_1 * b_2 * c`$ → GitHub's ‹a_1 * b_2 * c›
        ```math~a^2~```~ → «a^2»
        1. First~~   $$~   a = b~   - c~   $$~2. Next → 1. First ¶ «a = b - c» ¶ 2. Next
        > $$~> a~> - c~> $$ → «a - c»
        `$a$` and `\\(b\\)`~~    $c → $a$ and \\(b\\) ¶ $c
        \\begin{align*}~a &= b \\\\[2pt]~c &= d \\nonumber~\\end{align*} → «\\begin{aligned} a &\\;= b \\\\ c &\\;= d \\end{aligned}»
        By \\eqref{e}:~\\begin{equation}\\label{e} a=b \\end{equation} → By (1): «a=b \\qquad\\text{(1)}»
        $\\newcommand{\\norm}[1]{\\|#1\\|}$~$\\norm{r}$ → ‹\\| r \\|›
        $$a % a remark~+ b$$ → «a + b»
        | a | $|x|$ |~|---|--:|~| 1 | {{cells}} | → a | |x|; 1 | cells
        Briggs[^b] and more^[In line.]~~[^b]: A *tutorial*. → Briggs¹ and more² ¶ 1 A tutorial. ¶ 2 In line.
        - [x] done~- [ ] ≈≈open≈≈ → ☑ done ¶ ☐ open
        > [!NOTE]~> Mind this. → Note. Mind this.
        <div class="alert">~<b>Bold</b> h<sup>2</sup>, $x$~</div>~~<!-- gone~~too --> → Bold h2, ‹x›
        ::: note~Kept.~:::~~\\newpage → Kept.
        If a<b and c>d, in C:\\Users\\me → If a<b and c>d, in C:\\Users\\me
        [the book](https://example.org/a_$b) or [up](#p) → the book (https://example.org/a_$b) or up (#p)
        """)
    void readsIt(String source, String read) {
        assertThat(outline(page(source))).isEqualTo(read);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\begin{subequations}\\begin{align} a &= b \\label{a} \\\\ c &= \\cancel{d} \\label{b}\\end{align}\\end{subequations}",
                "\\begin{gather*} a \\\\ b \\end{gather*}",
                "\\begin{multline} a \\\\ + b \\tag{7} \\end{multline}",
                "\\begin{alignat}{2} a &= b &\\quad c &= d \\end{alignat}",
                "\\begin{eqnarray} a &=& b \\end{eqnarray}",
                "\\begin{equation*}\\begin{split} a &= b \\\\ &= c \\end{split}\\end{equation*}",
                "\\begin{align} a &= b \\label{x} \\\\ \\intertext{so} c &= \\eqref{x} \\end{align}",
                "\\begin{dcases} 1 & x \\end{dcases} \\begin{bmatrix*}[r] -1 \\end{bmatrix*} \\sum_{\\begin{subarray}{l} i \\\\ j \\end{subarray}}",
                "\\lvert x\\rvert \\left\\lVert r\\right\\rVert \\coloneqq \\bm{x} \\operatorname*{arg\\,min}_x \\argmin_y \\mathbbm{1}",
                "{\\color{red} x} \\color{blue}{y} \\textnormal{a} \\nicefrac{1}{2} \\hspace*{1em} \\emph{b}",
                "\\DeclareMathOperator{\\diag}{diag} \\def\\R{\\mathbb{R}} \\diag A \\in \\R^n",
                "\\text{ошибка і їжак} + e_{\\text{σφάλμα}} + \\textbf{误差 $x$} + \\text{خطأ كبير} + r_{нев} + \\text{für Việt}"
            })
    void typesetsTheUsualAmsmath(String latex) {
        assertThat(page("$$" + latex + "$$").spans(Prose.Maths.class))
                .singleElement()
                .satisfies(
                        maths -> assertThat(Typeset.of(maths.latex()).width()).isGreaterThan(0.4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
        $$a~b$$~~See[^x]. → f.md:6 → not defined
        [^x]: Lost. → f.md:3 → Nothing refers
        a~\\textbf{b} → f.md:4 → outside of a formula
        \\( \\omega → f.md:3 → outside of a formula
        \\begin{align} a → f.md:3 → has no \\end{align}
        \\begin{itemize} a \\end{itemize} → f.md:3 → Cannot typeset
        By \\eqref{none} → f.md:3 → No formula has
        <table><tr><td>1</td></tr></table> → f.md:3 → not rendered
        | a | b |~|---|~| 1 | 2 | → f.md:4 → as many cells
        | a |~|---|~| 1 | 2 | → f.md:5 → more cells
        +---+---+~| a | b | → f.md:3 → Only tables with
        As in [@briggs] → f.md:3 → bibliography
        ```mermaid~a --> b~``` → f.md:3 → not drawn
        ![a](gone.png) → f.md:3 → no such file
        ![a](f.md) → f.md:3 → f.md
        [there](gone.md#a) → f.md:3 → no file
        a $x → f.md:3 → never closed
        [there](#nowhere) → f.md:3 → No page has
        $\\def\\a{\\a\\a}\\a$ → f.md:3 → Cannot typeset
        """)
    void whatIsNotRenderedIsAFaultWithItsLineAndTheLessonStillOpens(String source, String place, String cause) {
        LessonFile file = file("# T~## P~" + source);
        assertThat(file.faults()).isEmpty();
        assertThat(LessonCheck.faults(file))
                .anySatisfy(fault -> assertThat(fault).startsWith(place + ":").contains(cause));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
        ---~title: Jacobi~author: Me~---~~# Jacobi~~## P~x → Jacobi → P
        ---~title: "Why $\\omega$"~format:~  html: default~---~# A~x~# B~## C~y → Why ω → A,C
        ---~title: M~header-includes: |~  \\newcommand{\\Ah}{A_h}~---~## On $\\Ah$~x → M → On A_h
        % Notes~% Me~~## P {#one}~x~~[back](#one) → Notes → P
        ~# The $h^2$ law~## The weight $\\omega_1$~x → The h² law → The weight ω₁
        """, quoteCharacter = '§')
    void findsTheTitleAndThePages(String source, String title, String pages) {
        LessonFile file = file(source);
        assertThat(LessonCheck.faults(file)).isEmpty();
        assertThat(file.title()).isEqualTo(title);
        assertThat(file.draft().pages().stream()
                        .map(page -> page.heading().label())
                        .collect(joining(",")))
                .isEqualTo(pages);
    }

    @Test
    void answersStayUnderTheWordsThatFormat1KeptThemUnder() {
        assertThat(file("# T~## The *weight* $\\omega$~## \\(a\\) \\[0, x\\] \\$ {#id}~## www.example.org")
                        .draft()
                        .pages())
                .extracting(Page::title)
                .containsExactly("The weight \\omega", "(a) [0, x] $ {#id}", "www.example.org");
    }

    @Test
    void loadsImagesFromBesideTheLesson() throws IOException {
        Files.createDirectory(folder.resolve("my figs"));
        Figure figure = new Notice("A picture");
        for (FigureFile kind : List.of(FigureFile.PNG, FigureFile.SVG, FigureFile.PDF)) {
            kind.write(figure, new Print(200, 100, Style.DEFAULT), folder.resolve("my figs/a." + kind.extension()));
        }
        String embedded = Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve("my figs/a.png")));
        Prose prose = page(
                "![a](my%20figs/a.png){width=50%} ![b](<my figs/a.svg>) <img src=\"my figs/a.pdf\"> ![d](data:image/png;base64,"
                        + embedded + ")");
        assertThat(prose.spans(Prose.Image.class).map(image -> image.source().load()))
                .hasSize(4)
                .allSatisfy(image -> assertThat(image.getWidth()).isCloseTo(2 * image.getHeight(), within(2)));
        assertThat(prose.spans(Prose.Words.class)).isEmpty();
    }
}
