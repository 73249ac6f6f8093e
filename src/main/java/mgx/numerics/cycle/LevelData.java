package mgx.numerics.cycle;

/** The problem itself on each level, for the steps that need more than a residual. */
public interface LevelData {
    /** For a problem with no data on the coarse levels. */
    LevelData NONE = new LevelData() {
        @Override
        public double[] load(int level) {
            throw new IllegalStateException("Full multigrid needs the problem on each level");
        }

        @Override
        public void imposeBoundaryValues(int level, double[] u) {
            // Zero boundary values are in place already.
        }
    };

    double[] load(int level);

    void imposeBoundaryValues(int level, double[] u);
}
