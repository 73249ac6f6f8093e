package mgx.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mgx.numerics.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeLibrariesTest {
    @ParameterizedTest
    @CsvSource({
        "Linux,amd64,linux",
        "Linux,aarch64,linux-aarch64",
        "Windows 11,amd64,win",
        "Windows Server 2022,amd64,win",
        "Mac OS X,x86_64,mac",
        "Mac OS X,aarch64,mac-aarch64"
    })
    void eachSystemGetsLibrariesThatTheBuildPacks(String system, String processor, String platform) throws IOException {
        assertThat(NativeLibraries.platform(system, processor)).isEqualTo(platform);
        assertThat(Files.readString(Path.of("pom.xml"))).contains("/natives/" + platform + "<");
    }

    @ParameterizedTest
    @CsvSource({"Windows 11,aarch64,x64", "Windows 10,x86,64-bit", "FreeBSD,amd64,commands", "Linux,riscv64,commands"})
    void anotherOneIsToldWhatToDo(String system, String processor, String advice) {
        assertThatThrownBy(() -> NativeLibraries.platform(system, processor))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(system, processor, advice);
    }

    @Test
    void onlyItsOwnLibrariesAreUnpackedAndACutOneIsReplaced(@TempDir Path folder) throws IOException {
        Path jar = folder.resolve("a.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String platform : List.of("mac", "mac-aarch64")) {
                out.putNextEntry(new ZipEntry("natives/" + platform + "/libglass.dylib"));
                out.write(platform.getBytes(StandardCharsets.UTF_8));
            }
        }
        Path intel = NativeLibraries.unpack(jar, "mac", folder);
        Files.writeString(intel.resolve("libglass.dylib"), "m");

        assertThat(NativeLibraries.unpack(jar, "mac-aarch64", folder).resolve("libglass.dylib"))
                .hasContent("mac-aarch64");
        assertThat(NativeLibraries.unpack(jar, "mac", folder).resolve("libglass.dylib"))
                .hasContent("mac");
        assertThat(intel.toFile().list()).containsExactly("libglass.dylib");

        Files.delete(intel.resolve("libglass.dylib"));
        Files.writeString(intel.resolveSibling(intel.getFileName() + ".txt"), "libgl");
        assertThat(NativeLibraries.unpack(jar, "mac", folder).resolve("libglass.dylib"))
                .hasContent("mac");
    }

    @Test
    void theKeySheetHasTheNamesOfAMac() {
        assertThat(Keyboard.asOn("Mac OS X", "Ctrl+arrows, Alt+←")).isEqualTo("Cmd+arrows, Option+←");
        assertThat(Keyboard.asOn("Windows 11", "Ctrl+arrows")).isEqualTo("Ctrl+arrows");
    }
}
