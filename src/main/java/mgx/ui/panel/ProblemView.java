package mgx.ui.panel;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import mgx.experiment.edit.NamedProblem;
import mgx.figure.grids.EquationFigure;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import mgx.ui.board.FigureView;
import mgx.ui.kit.Widgets;
import mgx.ui.model.ExperimentModel;
import mgx.ui.model.Session;
import mgx.ui.model.Worker;

/** The list of named problems, above the equation that is being solved. */
final class ProblemView extends VBox {
    /** {@code ownProblem} opens the keys of the problem. */
    ProblemView(Session session, Runnable ownProblem) {
        ExperimentModel model = session.experiment();
        ComboBox<Optional<NamedProblem>> problems = Widgets.list(
                "Problem",
                Stream.concat(
                                Stream.of(NamedProblem.values()).map(Optional::of),
                                Stream.of(Optional.<NamedProblem>empty()))
                        .toList(),
                problem -> problem.map(NamedProblem::label).orElse("Your own problem"),
                model.current().map(NamedProblem::of),
                problem -> problem.ifPresentOrElse(
                        named -> session.messages().attempt(() -> model.change(named.applyTo(model.get()))),
                        ownProblem));
        FigureView equation = Widgets.named("equation", new FigureView(session));
        equation.setMinHeight(USE_PREF_SIZE);
        equation.setPrefHeight(5.75 * session.look().style().get().em());
        Runnable resize = () -> equation.figure()
                .ifPresent(figure -> equation.setPrefHeight(
                        ((EquationFigure) figure).height(session.look().style().get())));
        session.look().style().subscribe(resize);
        // The typesetter takes a moment to load, which the window must not wait for.
        Worker typesetter = session.worker();
        Runnable typeset = () -> model.lab()
                .get()
                .filter(lab -> !session.threads().opening().get())
                .ifPresent(lab -> typesetter.submit(
                        () -> EquationFigure.of(new Subject(lab, Clock.STILL, 0, View.DEFAULT, true)), figure -> {
                            if (!equation.figure().equals(Optional.of(figure))) {
                                equation.show(figure);
                                resize.run();
                            }
                        }));
        model.lab().subscribe(lab -> typeset.run());
        session.threads().opening().subscribe((before, now) -> typeset.run());
        getChildren().addAll(Widgets.named("problem", Widgets.wide(problems)), equation);
    }
}
