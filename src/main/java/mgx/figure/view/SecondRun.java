package mgx.figure.view;

import java.util.Optional;
import mgx.experiment.lab.Laboratory;

/** A variant of the experiment that a picture shows on the same axes. */
public record SecondRun(String name, Laboratory lab) {

    public static Optional<SecondRun> of(Subject subject) {
        String pairs = subject.get(ViewKeys.SECOND);
        if (pairs.isBlank()) {
            return Optional.empty();
        }
        return Optional.of(new SecondRun(
                subject.view().find(ViewKeys.SECOND_NAME).orElse(pairs),
                subject.whole().changedBy(pairs)));
    }

    /** What the experiment's own run is called beside it. */
    public static String ownName(Subject subject) {
        return subject.view().find(ViewKeys.NAME).orElse("This run");
    }
}
