package mgx.experiment.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Set;
import mgx.experiment.Experiment;
import org.junit.jupiter.api.Test;

/** Only the names are read here. No file is opened. */
class ServerPathTest {
    private static final String TEXT = "problem.mesh = '\\\\server\\share\\a.msh'";

    @Test
    void aSavedExperimentMayNameAServer() {
        Experiment e = ExperimentFile.parse(TEXT, "a.toml");

        assertThat(ExperimentFile.text(e)).contains("/server/share/a.msh");
        assertThat(ExperimentFile.parse(ExperimentFile.text(e), "a.toml")).isEqualTo(e);
    }

    @Test
    void aLessonAndTypedTextMayNot() {
        assertThatThrownBy(() -> ExperimentFile.readLocal(
                        Document.parse(TEXT, "a.md", 1), Located.of(Experiment.DEFAULT, "a.md"), Path.of(""), Set.of()))
                .hasMessageContaining("not the name of a local file");
        assertThatThrownBy(() -> Experiment.DEFAULT.setAll("problem.mesh=//server/share/a.msh"))
                .hasMessageContaining("not the name of a local file");
    }
}
