package org.scrambler.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.scrambler.core.host.Kind;

/** The package has what the tutorial sends its readers to. */
class PackageTest {
  @Test
  void theSdkHasTheJavadocAndTheSourceOfEachSpiAndOfTheTestKit() {
    Path sdk = Product.HOME.resolve("sdk");
    assertThat(sdk.resolve("javadoc/index.html")).isNotEmptyFile();
    for (Kind<?> kind : Kind.ALL) {
      String stem = kind.type().getName().replace('.', '/');
      assertThat(sdk.resolve("javadoc/" + stem + ".html")).isNotEmptyFile();
      assertThat(sdk.resolve("src/" + stem + ".java")).isNotEmptyFile();
    }
    assertThat(sdk.resolve("javadoc/org/scrambler/testkit/Contract.html")).isNotEmptyFile();
  }
}
