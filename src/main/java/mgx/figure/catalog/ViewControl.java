package mgx.figure.catalog;

import java.util.List;
import mgx.figure.view.ViewKey;

/** A choice on a picture's card. */
public sealed interface ViewControl {
    /** A switch or a list, as its key's type says. */
    record Plain(ViewKey<?> key) implements ViewControl {}

    /** A button that puts some keys back to their defaults. */
    record Reset(String label, List<ViewKey<?>> keys) implements ViewControl {}

    /** A whole number, whose range depends on the experiment. */
    record Count(ViewKey<Long> key, long min, long max, long value) implements ViewControl {}
}
