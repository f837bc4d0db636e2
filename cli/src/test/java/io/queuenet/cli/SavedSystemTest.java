package io.queuenet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.io.ModelReader;
import io.queuenet.io.ModelWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A frozen model with buffers, operations and resources. It has no exact result to compare. */
class SavedSystemTest {
  private static final Path FROZEN = Run.CHECKOUT.resolve("cli/src/test/resources/format-1");

  @ParameterizedTest
  @ValueSource(strings = {"system.yaml", "system.yaml.model.json"})
  void opensWhole(String name, @TempDir Path folder) throws IOException {
    Path copy = folder.resolve("copy.json");
    ModelWriter.create().write(ModelReader.create().read(FROZEN.resolve(name)), copy);
    assertThat(Run.parse(Files.readString(copy)))
        .isEqualTo(Run.parse(Files.readString(FROZEN.resolve("system.yaml.model.json"))));
  }
}
