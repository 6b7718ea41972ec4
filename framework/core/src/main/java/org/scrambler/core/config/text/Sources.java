package org.scrambler.core.config.text;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.config.Limits;

/** Parses a config file, the files that it includes, and overrides, within the {@link Limits}. */
public final class Sources {
  private final Remarks remarks;
  private final List<Outline.Entry> entries = new ArrayList<>();
  private final Deque<Path> including = new ArrayDeque<>();
  private int bytesLeft = Limits.BYTES;
  private int includes;

  public Sources(Remarks remarks) {
    this.remarks = remarks;
  }

  /** Returns the keys of all that was parsed, in their order. */
  public List<Outline.Entry> entries() {
    return entries;
  }

  /** Returns a file's keys, with substitutions not yet made. */
  public Config read(Path file) {
    String source = file.toString();
    SourceText text = SourceText.of(bytes(file));
    if (text.text().indexOf(0) >= 0) {
      throw new Remark(source, 0, "this is not a text file; save the config as plain text").fatal();
    }
    including.push(file);
    Config config = parse(text, source, file);
    including.pop();
    return config;
  }

  /** Returns what {@code KEY=VALUE} from the command line assigns. */
  public Assignment override(String argument) {
    String source = Remark.OVERRIDE + argument;
    String[] parts = argument.split("=", 2);
    String key = parts[0].strip();
    if (parts.length < 2
        || !key.matches("[\\p{L}\\p{N}_-]++(\\.[\\p{L}\\p{N}_-]++)*+")
        || parts[1].isBlank()) {
      throw new Remark(source, 0, "must be KEY=VALUE, such as ensemble.az=0.5").fatal();
    }
    boolean text = key.equals(CoreKeys.TITLE.name()) && !parts[1].startsWith("\"");
    String line = key + " = " + (text ? ConfigUtil.quoteString(parts[1]) : parts[1]);
    int before = entries.size();
    Config config = parse(new SourceText(line, Set.of()), source, Path.of(""));
    if (entries.stream()
        .skip(before)
        .anyMatch(entry -> !(entry.path + ".").startsWith(key + "."))) {
      throw new Remark(source, 0, "must set one key; give each its own --set").fatal();
    }
    List<String> path = List.of(key.split("\\."));
    ConfigValue value = config.root();
    for (String part : path) {
      value = Objects.requireNonNull(((ConfigObject) value).get(part));
    }
    boolean refersToItself =
        entries.stream()
            .skip(before)
            .flatMap(entry -> entry.targets.stream())
            .anyMatch(target -> Outline.overlap(target, key));
    return new Assignment(path, value, refersToItself);
  }

  /** Returns the parser's complaint in our form, without its advice on other file formats. */
  public static Remark remark(ConfigException failure, String source) {
    String message =
        String.valueOf(failure.getMessage()).replaceFirst("(?s) ?\\(if you intended.*", "");
    ConfigOrigin origin = failure.origin();
    return origin == null
        ? new Remark(source, 0, Slips.inPlainWords(message))
        : Remark.at(origin, Slips.inPlainWords(message.replace(origin.description() + ": ", "")));
  }

  private Config parse(SourceText text, String source, Path file) {
    List<Token> tokens = Spelling.repair(text, source, remarks);
    List<Outline.Entry> outline = Outline.of(tokens, source);
    Outline.warnOfRepeats(outline, remarks);
    entries.addAll(outline);
    String hocon = Joins.hocon(tokens, source, remarks);
    try {
      return ConfigFactory.parseString(
          hocon,
          ConfigParseOptions.defaults()
              .setSyntax(ConfigSyntax.CONF)
              .setOriginDescription(source)
              .setIncluder(new Includer(file, source, tokens)));
    } catch (ConfigException e) {
      remarks.problems().add(Slips.explain(remark(e, source), hocon));
      remarks.requireNoProblems();
      throw e;
    }
  }

  private byte[] bytes(Path file) {
    String reason;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(bytesLeft + 1);
      bytesLeft -= bytes.length;
      if (bytesLeft >= 0) {
        return bytes;
      }
      reason = "the config is larger than the limit of " + Limits.BYTES + " bytes";
    } catch (NoSuchFileException e) {
      reason = "no such file";
    } catch (AccessDeniedException e) {
      reason = "no permission to read this file";
    } catch (IOException e) {
      reason =
          Files.isDirectory(file)
              ? "this is a folder, not a config file"
              : "cannot be read: " + e.getMessage();
    }
    throw new Remark(file.toString(), 0, reason).fatal();
  }

  /** Takes every form of include, so that the parser's own, which can fetch, is never asked. */
  private final class Includer
      implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
    private static final String LOCAL_ONLY = "only local files can be included";

    private final Path file;
    private final String source;
    private final List<Token> tokens;

    Includer(Path file, String source, List<Token> tokens) {
      this.file = file;
      this.source = source;
      this.tokens = tokens;
    }

    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
      return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String name) {
      if (name.matches("(?s)[A-Za-z][A-Za-z0-9+.-]+:.*")) {
        return refuse(name, LOCAL_ONLY);
      }
      if (++includes > Limits.INCLUDES) {
        throw remark(name, "more than " + Limits.INCLUDES + " includes, which is the limit")
            .fatal();
      }
      try {
        Path named = file.resolveSibling(name);
        Path target = Files.exists(named) ? named : file.resolveSibling(name + ".conf");
        if (!Files.isRegularFile(target)) {
          return refuse(name, "there is no file " + named);
        }
        for (Path outer : including) {
          if (Files.isSameFile(outer, target)) {
            return refuse(name, "a cycle of includes: that file is already being read");
          }
        }
        return read(target).root();
      } catch (IOException | InvalidPathException e) {
        return refuse(name, "cannot be read: " + e.getMessage());
      }
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File what) {
      return include(context, what.getPath());
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL what) {
      return refuse(what.toString(), LOCAL_ONLY);
    }

    @Override
    public ConfigObject includeResources(ConfigIncludeContext context, String what) {
      return refuse(what, LOCAL_ONLY);
    }

    private ConfigObject refuse(String name, String reason) {
      remarks.problems().add(remark(name, reason));
      return ConfigFactory.empty(source).root();
    }

    private Remark remark(String name, String reason) {
      String quoted = ConfigUtil.quoteString(name);
      // The parser hands over a URL or a file with its slashes tidied.
      String bare = quoted.replace("/", "");
      int line =
          tokens.stream()
              .filter(token -> token.text().replace("/", "").equals(bare))
              .mapToInt(Token::line)
              .findFirst()
              .orElse(0);
      return new Remark(source, line, "include " + quoted + ": " + reason);
    }
  }
}
