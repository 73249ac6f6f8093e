package mgx.experiment.study;

import mgx.numerics.Choice;

/** What a sweep shows of each setting. Less is better in all of them. */
public enum Metric implements Choice {
    CONVERGENCE_FACTOR("Worst-case factor"),
    WORK_PER_DIGIT("Work units per digit"),
    ITERATIONS("Iterations to the tolerance"),
    WORK("Work units to the tolerance"),
    SECONDS("Seconds to the tolerance"),
    TOTAL_ERROR("Error against the exact solution");

    private final String label;

    Metric(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
