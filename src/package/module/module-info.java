/** The whole jar, with its libraries, as one module of the installed application's runtime. */
open module mgx {
    requires java.desktop;
    requires java.logging;
    requires java.xml;
    requires jdk.charsets;
    requires jdk.unsupported;

    // A module must name each service that its code looks for.
    uses org.apache.commons.compress.archivers.ArchiveStreamProvider;
    uses org.apache.commons.compress.compressors.CompressorStreamProvider;
    uses org.apache.commons.logging.LogFactory;
    uses org.kordamp.ikonli.IkonHandler;

    provides org.kordamp.ikonli.IkonHandler with
            org.kordamp.ikonli.IkonliIkonResolver,
            org.kordamp.ikonli.feather.FeatherIkonHandler;
}
