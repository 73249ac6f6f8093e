package mgx.experiment.kit;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.DoubleStream;
import mgx.experiment.diagnosis.OwnCycle;
import mgx.experiment.file.SafeFile;
import mgx.experiment.file.VectorFile;

/** Does what a kit's driver does, with the functions of an {@link OwnCycle}. */
public final class OwnResults {
    private OwnResults() {}

    public static void save(Path folder, Map<String, Object> keys) {
        Kit kit = Kit.open(folder);
        OwnCycle own = new OwnCycle(kit.exercise().dimension(), keys);
        double[] u = VectorFile.read(kit.input("u")).values();
        double[] f = VectorFile.read(kit.input("f")).values();
        double[] first = own.cycle(u, f);
        save(folder, "sweep", own.sweep(u, f));
        save(folder, "residual", own.residual(u, f));
        save(folder, "restrict", own.restrict(f));
        save(folder, "prolong", own.prolong(VectorFile.read(kit.input("coarse")).values()));
        save(folder, "vcycle", first);
        save(folder, "vcycle2", own.cycle(first, f));
        save(folder, "fmg", new OwnCycle(own.dimension(), keys).fullMultigrid(f));
    }

    public static void save(Path folder, String name, double[] values) {
        SafeFile.folder(folder.resolve("results"));
        SafeFile.write(
                folder.resolve("results/" + name + ".txt"),
                DoubleStream.of(values).mapToObj(Double::toString).collect(joining("\n")));
    }
}
