package mgx.figure.view;

import mgx.numerics.Lazy;

/** Says that a picture needs a result which is not there yet, so that the window can go on without it. */
public final class Pending extends RuntimeException {
    private final transient Lazy<?> result;

    Pending(Lazy<?> result) {
        super(null, null, false, false);
        this.result = result;
    }

    public Lazy<?> result() {
        return result;
    }
}
