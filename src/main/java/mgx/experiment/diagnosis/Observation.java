package mgx.experiment.diagnosis;

import java.util.List;
import mgx.experiment.Experiment;
import mgx.experiment.run.Setup;

/** The evidence under one set of conventions, to be held against what a method computes. */
sealed interface Observation permits IterateObservation, NormObservation {
    /** The relative differences early in the run. They vary smoothly with the weight. */
    double[] misfit(Setup method);

    /** Whether the method gives all of the data, as far as their digits can tell. */
    boolean fits(Setup method);

    /** The relative difference over all of the data. */
    double mismatch(Setup method);

    /** Whether the data are more than one fitted number could explain by chance. */
    boolean supportsFitting();

    /** A sentence for each way in which the data are written differently from ours. */
    List<String> conventions(Setup method);

    /** The data beside the method's own. */
    Contrast contrast(Setup method);

    /** The experiment, started as the student's run was. */
    Experiment posed(Experiment e);
}
