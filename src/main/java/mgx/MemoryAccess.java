package mgx;

/**
 * JavaFX 21 and JTransforms use {@code sun.misc.Unsafe}, for which Java 24 and later print a warning that a user can do
 * nothing about. A jar's manifest has no way to allow it, and the command-line option stops Java 17 from starting.
 */
final class MemoryAccess {
    private MemoryAccess() {}

    static void keepQuiet() {
        try {
            java.lang.reflect.Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException | RuntimeException otherRelease) {
            // This Java has no such warning, or it has to be borne.
        }
    }
}
