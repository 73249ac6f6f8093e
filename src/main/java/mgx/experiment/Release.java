package mgx.experiment;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;

/** The product's name with its version. */
public final class Release {
    private Release() {}

    /** The jar has the version in its manifest, and the installed application in its module. */
    public static String name() {
        return "Multigrid Explorer "
                + Optional.ofNullable(Release.class.getPackage().getImplementationVersion())
                        .or(() -> Optional.ofNullable(Release.class.getModule().getDescriptor())
                                .flatMap(ModuleDescriptor::rawVersion))
                        .orElse("(not packaged)");
    }
}
