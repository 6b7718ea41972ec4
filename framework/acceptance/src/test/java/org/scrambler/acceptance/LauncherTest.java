package org.scrambler.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the launcher on a stand-in for Java that prints its arguments. */
class LauncherTest {
  @TempDir Path jdk;

  @BeforeEach
  void makeTheStandIn() throws IOException {
    Path java = Files.createDirectory(jdk.resolve("bin")).resolve("java");
    Files.writeString(
        java, "#!/bin/sh\nprintf '%s\\n' \"[$JAVA_TOOL_OPTIONS|$_JAVA_OPTIONS]\" \"$@\"\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
  }

  private Product.Ended launch(Path launcher, Map<String, String> environment) {
    ProcessBuilder builder = new ProcessBuilder(launcher.toString(), "check", "a  b*.conf");
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(SLURM|SCRAMBLER)_.*|.*JAVA.*OPTIONS"));
    builder.environment().put("JAVA_HOME", jdk.toString());
    builder.environment().putAll(environment);
    return Product.run(builder);
  }

  private Product.Ended launch(Map<String, String> environment) {
    return launch(Product.HOME.resolve("bin/scrambler"), environment);
  }

  @Test
  void itFindsItsHomeThroughAChainOfLinksAndKeepsArguments() throws IOException {
    Files.createSymbolicLink(jdk.resolve("first link"), Product.HOME.resolve("bin/scrambler"));
    Path link = Files.createSymbolicLink(jdk.resolve("bin/second"), Path.of("../first link"));
    assertThat(launch(link, Map.of()).succeeded().out().lines())
        .contains("-Dscrambler.home=" + Product.HOME.toRealPath())
        .endsWith("check", "a  b*.conf");
  }

  @ParameterizedTest
  @CsvSource({
    "UNRELATED, 1, -XX:MaxRAMPercentage=90",
    "SCRAMBLER_MEMORY, 8g, -Xmx8g",
    "SLURM_MEM_PER_NODE, 10000, -Xmx8744m",
    "SLURM_MEM_PER_CPU, 1000, -Xmx3344m",
    "SLURM_MEM_PER_NODE, 1, -XX:MaxRAMPercentage=90"
  })
  void itSizesTheHeap(String variable, String value, String heap) {
    assertThat(
            launch(Map.of(variable, value, "SLURM_CPUS_PER_TASK", "4")).succeeded().out().lines())
        .contains(heap);
  }

  @Test
  void aSitesCollectorAndSizesGoAndItsOtherOptionsStay() {
    Map<String, String> site =
        Map.of(
            "JAVA_TOOL_OPTIONS", "-XX:+UseSerialGC -Dtitle='a b' -Xms4g -XX:-UseGCOverheadLimit",
            "_JAVA_OPTIONS", "-Xmx16g",
            "SLURM_MEM_PER_NODE", "1000");
    Product.Ended ended = launch(site).succeeded();
    assertThat(ended.out().lines())
        .contains("[-Dtitle='a b' -XX:-UseGCOverheadLimit|]", "-Xmx644m", "-XX:+UseG1GC");
    assertThat(ended.err()).isEmpty();
  }

  @Test
  void aSitesLimitHoldsWithAHintUnlessTheUserGivesAnother() {
    Product.Ended capped = launch(Map.of("JAVA_TOOL_OPTIONS", "-Xmx2g")).succeeded();
    assertThat(capped.out().lines()).contains("-Xmx2g");
    assertThat(capped.err()).contains("JAVA_TOOL_OPTIONS", "2g", "SCRAMBLER_MEMORY");
    assertThat(launch(Map.of("_JAVA_OPTIONS", "-Xmx2g", "SCRAMBLER_MEMORY", "8g")).out().lines())
        .contains("[|]", "-Xmx8g");
  }

  @Test
  void theUsersOwnCollectorReplacesTheLaunchers() {
    assertThat(launch(Map.of("SCRAMBLER_JAVA_OPTIONS", "-XX:+UseSerialGC")).out().lines())
        .contains("-XX:+UseSerialGC")
        .doesNotContain("-XX:+UseG1GC");
  }

  @Test
  void itNamesABadSizeAndAnOldJava() throws IOException {
    Product.Ended badSize = launch(Map.of("SCRAMBLER_MEMORY", "8 GB"));
    assertThat(badSize.status()).isEqualTo(2);
    assertThat(badSize.err()).contains("SCRAMBLER_MEMORY", "8 GB");
    Files.writeString(jdk.resolve("release"), "JAVA_VERSION=\"1.8.0_412\"\n");
    assertThat(launch(Map.of()).err()).contains("older than Java 17");
  }
}
