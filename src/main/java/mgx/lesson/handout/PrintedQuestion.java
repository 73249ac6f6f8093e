package mgx.lesson.handout;

import static java.util.stream.Collectors.joining;
import static mgx.lesson.handout.Html.element;
import static mgx.lesson.handout.Html.escaped;

import mgx.experiment.Parameter;
import mgx.figure.view.Subject;
import mgx.lesson.question.ChallengeTask;
import mgx.lesson.question.NumberTask;
import mgx.lesson.question.OptionsTask;
import mgx.lesson.question.OrderTask;
import mgx.lesson.question.Question;
import mgx.lesson.question.TableTask;
import mgx.lesson.question.Task;
import mgx.lesson.text.Prose;

/** A question on paper: with room to answer it, or with its answer and its explanation. */
record PrintedQuestion(Question question, Html html, Subject start, boolean answers) {

    String text() {
        return element(
                "div",
                "question",
                element(
                                "div",
                                "kind",
                                escaped(
                                        question.task().isPrediction()
                                                ? "Predict"
                                                : question.task().label()))
                        + html.blocks(question.ask())
                        + task(question.task())
                        + (answers ? element("div", "explanation", html.blocks(question.explanation())) : ""));
    }

    private String task(Task task) {
        if (task instanceof OptionsTask options) {
            return options.options().stream().map(this::option).collect(joining());
        }
        if (task instanceof NumberTask number) {
            return answer("Answer:", number.answer().text(question.revealed(start)));
        }
        if (task instanceof ChallengeTask challenge) {
            String goals = challenge.goal().readings(start).stream()
                    .map(goal -> goal.name() + ": " + goal.target() + ".")
                    .collect(joining(" "));
            String keys = challenge.mayChange().stream().map(Parameter::label).collect(joining(", "));
            return element("div", "p", escaped("In the program, change: " + keys + ". " + goals))
                    + answer(
                            answers ? "One solution:" : "Your settings:",
                            challenge.solutionFrom(start.whole().experiment()));
        }
        if (task instanceof TableTask table) {
            return table(table);
        }
        if (task instanceof OrderTask order) {
            return order.shuffled().stream()
                    .map(k -> boxed(
                            answers ? Integer.toString(k + 1) : "",
                            order.lines().get(k)))
                    .collect(joining());
        }
        return "";
    }

    private String option(OptionsTask.Option option) {
        return boxed(answers && option.verdict().right() ? "✓" : "", option.text());
    }

    private String boxed(String mark, Prose text) {
        return element("div", "option", element("span", "box", mark) + element("span", "", html.line(text)));
    }

    private String answer(String name, String value) {
        return element("div", "answer", name + " " + element("span", "blank", answers ? escaped(value) : ""));
    }

    private String table(TableTask table) {
        StringBuilder rows = new StringBuilder();
        if (!table.columns().isEmpty()) {
            rows.append(element(
                    "tr",
                    "",
                    "<th></th>"
                            + table.columns().stream()
                                    .map(name -> element("th", "", html.line(name)))
                                    .collect(joining())));
        }
        for (TableTask.Row row : table.rows()) {
            rows.append(element(
                    "tr",
                    "",
                    element("th", "", html.line(row.name()))
                            + row.cells().stream().map(this::cell).collect(joining())));
        }
        return element("table", "entries", rows.toString());
    }

    private String cell(TableTask.Cell cell) {
        String value = cell.value()
                .filter(quote -> answers || !cell.asked())
                .map(quote -> TableTask.text(quote.value(question.revealed(start))))
                .orElse("");
        return element("td", cell.asked() ? "asked" : "", value);
    }
}
