package org.scrambler.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Opens a page in a headless browser, and tells what it drew and what it asked for. */
final class Chromium {
  /** Holds the page in a frame, so that the page itself is looked at unchanged. */
  private static final String FRAME =
      """
      <!DOCTYPE html><pre id="seen"></pre>
      <iframe src="%s" width="1400" height="900" onload="
        const page = this.contentWindow;
        document.getElementById('seen').textContent = JSON.stringify({
          figures: [...page.document.querySelectorAll('figure svg')].map(svg => ({
            width: svg.getBoundingClientRect().width,
            height: svg.getBoundingClientRect().height,
            shapes: [...svg.querySelectorAll('path, ellipse, circle, rect')]
              .filter(shape => shape.getBoundingClientRect().width > 0).length,
            text: svg.textContent})),
          requests: page.performance.getEntriesByType('resource').map(entry => entry.name)});
      "></iframe>
      """;

  record Figure(double width, double height, int shapes, String text) {}

  record Seen(List<Figure> figures, List<String> requests) {}

  private Chromium() {}

  /** Skips the test if there is no Chromium, but for CI, where that is a failure. */
  static Seen open(Path page, Path scratch) throws IOException {
    Optional<Path> program = find();
    if (program.isEmpty()) {
      assertThat(System.getenv("CI")).as("CI, which must have Chromium").isNotEqualTo("true");
      System.err.println("Skipping the browser test: there is no chromium on the PATH.");
    }
    assumeTrue(program.isPresent(), "there is no chromium on the PATH");
    Path frame = Files.writeString(scratch.resolve("frame.html"), FRAME.formatted(page.toUri()));
    List<String> command =
        new ArrayList<>(
            List.of(
                program.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--allow-file-access-from-files",
                "--user-data-dir=" + Files.createTempDirectory(scratch, "profile"),
                "--dump-dom"));
    // Chromium will not start as root with its sandbox.
    if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
      command.add("--no-sandbox");
    }
    command.add(frame.toUri().toString());
    String dom = Product.run(new ProcessBuilder(command)).succeeded().out();
    return new Gson().fromJson(dom.substring(dom.indexOf('{'), dom.indexOf("</pre>")), Seen.class);
  }

  private static Optional<Path> find() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(
            folder ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
