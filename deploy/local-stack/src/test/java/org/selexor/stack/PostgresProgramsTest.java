package org.selexor.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostgresProgramsTest {
    private static Path choose(Optional<Integer> written, int... installed) {
        return PostgresPrograms.choose(
                IntStream.of(installed)
                        .mapToObj(major -> new PostgresPrograms.Programs(Path.of("v" + major), major))
                        .toList(),
                written);
    }

    @Test
    void aNewDataFolderGetsTheUsualVersionOrElseTheNewest() {
        assertThat(choose(Optional.empty(), 18, 17, 15)).hasToString("v17");
        assertThat(choose(Optional.empty(), 15, 18, 16)).hasToString("v18");
    }

    @Test
    void aDataFolderKeepsTheVersionThatWroteIt() {
        assertThat(choose(Optional.of(15), 17, 15, 18)).hasToString("v15");
    }

    @Test
    void theEmbeddedProgramsAreNotGivenAnotherVersionsData(@TempDir Path folder) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("data")).resolve("PG_VERSION"), "99\n");

        assertThatThrownBy(() -> PostgresPrograms.forFolder(folder))
                .hasMessageStartingWith("This data folder was written by PostgreSQL 99, which is not installed.");
    }

    @Test
    void withNoneThatIsNewEnoughItSaysHowToGetOne() {
        assertThatThrownBy(() -> choose(Optional.empty(), 13))
                .isInstanceOf(StackException.class)
                .hasMessageContainingAll("PostgreSQL 15 or later", "apt install postgresql", "--set postgres.url=");
    }
}
