package io.queuenet.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.error.QueuenetException;
import io.queuenet.internal.generate.Networks;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.internal.jmt.WhatIf;
import io.queuenet.io.internal.text.Source;
import io.queuenet.model.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damages files at random: each must give a sound network, or an error that names the file. */
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("mutations", 300);
  private static final List<String> SPLINTERS =
      List.of(
          "",
          "0",
          "-1",
          "1e999",
          "1e-320",
          "NaN",
          "inf",
          "null",
          "2147483648",
          "$n",
          "\"",
          "'",
          ",",
          ";",
          ":",
          "\n",
          "\t",
          "\0",
          "\33",
          "\377",
          "{",
          "}",
          "[",
          "]",
          "<",
          ">",
          "&a ",
          "*a",
          "<<: ",
          "? ",
          "- ",
          "!!x ",
          "%",
          "#",
          "\\U",
          "/",
          "\n---\n");
  private static final Network EVERYTHING =
      Models.read("m.yaml", Models.resource("everything.yaml"));

  @TempDir Path folder;

  @Test
  void yaml() throws IOException {
    mutate("m.yaml", Models.resource("everything.yaml"), ModelReader.create()::read);
  }

  @Test
  void json() throws IOException {
    mutate("m.json", Models.write(EVERYTHING, ModelFormat.JSON), ModelReader.create()::read);
  }

  @Test
  void tables() throws IOException {
    Path stations = folder.resolve("s.csv");
    Path routing = folder.resolve("s-routing.csv");
    ModelWriter.create().write(EVERYTHING, stations);
    mutate(
        "m.csv", Files.readString(stations), ModelReader.builder().routing(routing).build()::read);
    Function<Path, Network> asRouting =
        file -> ModelReader.builder().routing(file).build().read(stations);
    mutate("m.csv", Files.readString(routing), asRouting);
    Files.writeString(stations, "name,serviceTime,arrivalRate\na,1,1\nb,1,\nc,1,\n");
    mutate("m.csv", "Title\n;a;b;c\na;0;0,5;25%\nb;0,1;;0,2\nc;0;0;0\n", asRouting);
  }

  @Test
  void jmva() throws IOException {
    String whatIf = "<whatIf className=\"A\" type=\"Population Mix\" values=\"0.25;0.5\"/></model>";
    mutate(
        "m.jmva",
        Models.resource("shop.jmva").replace("</model>", whatIf),
        file -> {
          WhatIf.read(Source.of(file));
          return ModelReader.create().read(file);
        });
  }

  @Test
  void jsim() throws IOException {
    for (Network network :
        List.of(Networks.generalMesh(2, 1), Networks.multiclass(2, 2, 3, 1, 1))) {
      String text = Models.write(network, ModelFormat.JSIM).replaceAll("(?m)^ +|<measure.*\n", "");
      mutate("m.jsimg", text, ModelReader.create()::read);
    }
  }

  private void mutate(String name, String original, Function<Path, Network> reader)
      throws IOException {
    Random random = new Random(original.length());
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = new String(original.getBytes(UTF_8), ISO_8859_1);
      for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
        text = damage(text, random);
      }
      // Some file systems go to the disk when a file is overwritten, but not for a new one.
      Files.deleteIfExists(folder.resolve(name));
      Path file = Files.writeString(folder.resolve(name), text, ISO_8859_1);
      try {
        assertSound(FlatNetwork.of(reader.apply(file)));
        accepted++;
      } catch (QueuenetException e) {
        assertThat(e.getMessage())
            .as(text)
            .startsWith(folder.toString())
            .doesNotContain("Exception", "\33");
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertThat(accepted).isBetween(1, ROUNDS - 1);
  }

  /** Works on whole words as well as bytes, so that many results still parse. */
  private static String damage(String text, Random random) {
    List<String> borders = List.of("\\b", "(?<=\n)", "(?<=[\"<>])", "");
    String[] pieces = text.split(borders.get(random.nextInt(borders.size())), -1);
    int at = random.nextInt(pieces.length);
    switch (random.nextInt(6)) {
      case 0 -> pieces[at] = "";
      case 1 -> pieces[at] += pieces[at];
      case 2 -> pieces[at] = pieces[random.nextInt(pieces.length)];
      case 3 -> pieces = Arrays.copyOf(pieces, at);
      default -> pieces[at] = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
    }
    return String.join("", pieces);
  }

  private static void assertSound(FlatNetwork network) {
    for (double[] values :
        List.of(
            network.stops().serviceTime(),
            network.stops().serviceScv(),
            network.stops().arrivalRate(),
            network.stops().visits(),
            network.routing().probability(),
            network.routing().exit())) {
      assertThat(Arrays.stream(values)).allMatch(value -> Double.isFinite(value) && value >= 0);
    }
  }
}
