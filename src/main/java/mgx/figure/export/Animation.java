package mgx.figure.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleConsumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import mgx.experiment.file.SafeFile;
import mgx.experiment.timeline.Positions;
import mgx.figure.catalog.Layout;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Tab;
import mgx.figure.paint.Figure;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;
import mgx.numerics.Cancellation;
import mgx.numerics.InputException;

/** Steps of a run as a GIF that loops, with each step's caption below the pictures. */
public record Animation(Tab tab, Layout layout, Subject subject, long from, long to) {
    public static final int MOST_STEPS = 400;
    private static final int TWEENS = 4;
    private static final int TWEEN_HUNDREDTHS = 6;

    public Animation {
        if (layout.pictures().stream().noneMatch(Picture::isTimed) || tab.clock() == Clock.STILL) {
            throw new InputException("This picture does not move, so there is nothing to animate.");
        }
        if (to < from || to - from > MOST_STEPS) {
            throw new InputException("An animation takes from 0 to " + MOST_STEPS + " steps.");
        }
    }

    /** From the subject's position to the end of that cycle, or for twenty sweeps or choices. */
    public static Animation onward(Tab tab, Layout layout, Subject subject) {
        Positions positions = subject.positions();
        long from = subject.position() >= positions.length() ? 0 : subject.position();
        return new Animation(
                tab,
                layout,
                subject,
                from,
                Math.min(
                        from + MOST_STEPS,
                        positions.later() == 1 ? positions.clamp(from + 20) : positions.nextEnd(from)));
    }

    public void write(Print print, Path file, DoubleConsumer progress) {
        SafeFile.write(file, out -> {
            ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                writer.setOutput(stream);
                writer.prepareWriteSequence(null);
                for (long position = from; position <= to; position++) {
                    Figure figure = Poster.of(layout, subject.at(position), tab.caption(subject.at(position)));
                    for (int tween = position == from || !figure.moves() ? TWEENS : 1; tween <= TWEENS; tween++) {
                        Cancellation.check();
                        BufferedImage frame = print.image(figure, 1, (double) tween / TWEENS);
                        writer.writeToSequence(
                                new IIOImage(
                                        frame,
                                        null,
                                        timing(
                                                writer,
                                                frame,
                                                tween < TWEENS ? TWEEN_HUNDREDTHS : position == to ? 250 : 70)),
                                null);
                    }
                    progress.accept((position - from + 1.0) / (to - from + 1));
                }
                writer.endWriteSequence();
            } finally {
                writer.dispose();
            }
        });
    }

    private static IIOMetadata timing(ImageWriter writer, BufferedImage frame, int hundredths) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(frame), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        child(
                root,
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "none",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "FALSE",
                        "transparentColorIndex",
                        "0",
                        "delayTime",
                        Integer.toString(hundredths)));
        child(
                        child(root, "ApplicationExtensions", Map.of()),
                        "ApplicationExtension",
                        Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
                .setUserObject(new byte[] {1, 0, 0});
        // The writer silently drops metadata that lack the frame's size, so ours are merged into the defaults.
        metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
        return metadata;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        parent.appendChild(node);
        return node;
    }
}
