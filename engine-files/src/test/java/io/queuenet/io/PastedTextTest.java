package io.queuenet.io;

import static io.queuenet.io.Models.assertSameModel;
import static io.queuenet.io.Models.read;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PastedTextTest {
  private static final String MODEL =
      """
      stations:
        - name: front desk  # a note
          serviceTime: 30 s
      classes:
        - {name: calls, arrivals: {front desk: 35/h}} # another
      """;

  @Test
  void noBreakSpacesAreSpaces() {
    assertSameModel(read("m.yaml", MODEL.replace(' ', '\u00A0')), read("m.yaml", MODEL));
    assertSameModel(read("m.yaml", MODEL.replace("  ", "\u00A0 ")), read("m.yaml", MODEL));
    String json = Models.write(read("m.yaml", MODEL), ModelFormat.JSON);
    assertSameModel(read("m.json", json.replace(' ', '\u00A0')), read("m.yaml", MODEL));
  }

  @ParameterizedTest
  @ValueSource(strings = {":\t", ": \t", ":\u2003"})
  void anyBlankMayFollowAKey(String joint) {
    assertSameModel(read("m.yaml", MODEL.replace(": ", joint)), read("m.yaml", MODEL));
  }

  @Test
  void aNoBreakSpaceStartsNoCommentInAName() {
    String numbered = MODEL.replace("front desk", "desk\u00A0#1");
    assertThat(read("m.yaml", numbered).stationNames()).containsExactly("desk #1");
    assertThat(read("m.yaml", numbered.replace("  ", "\u00A0 ")).stationNames())
        .containsExactly("desk #1");
  }

  @Test
  void tabsDoNotIndent() {
    assertThat(Models.refusal("m.yaml", MODEL.replace("    s", "\ts"))).contains("not valid YAML");
  }
}
