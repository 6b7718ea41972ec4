package org.scrambler.core.config.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scrambler.core.config.Limits;
import org.scrambler.core.config.text.Token.Type;

/** The keys of one text in their order, which the HOCON parser forgets once it has merged them. */
public final class Outline {
  static final String TOO_DEEP = "nested more than " + Limits.NESTING + " deep, which is the limit";
  static final String TOO_MANY = "more than " + Limits.KEYS + " keys, which is the limit";

  /** One assignment. */
  public static final class Entry {
    public final String path;
    final String source;
    final int line;

    /** The paths that its value substitutes. */
    public final List<String> targets = new ArrayList<>();

    public int length;
    boolean object;

    /** Whether its value has anything but substitutions. */
    boolean typed;

    Entry(String path, String source, int line) {
      this.path = path;
      this.source = source;
      this.line = line;
    }

    public Remark remark(String text) {
      return new Remark(source, line, text);
    }
  }

  private final String source;
  private final List<Entry> entries = new ArrayList<>();
  private final Deque<String> scopes = new ArrayDeque<>();
  private final StringBuilder key = new StringBuilder();
  private String lastClosed = "";

  /** The entry whose value is being read. */
  private @Nullable Entry current;

  /** The brackets open inside a list, whose keys have no path. */
  private int listDepth;

  private Outline(String source) {
    this.source = source;
  }

  static List<Entry> of(List<Token> tokens, String source) {
    Outline outline = new Outline(source);
    for (Token token : tokens) {
      if (outline.current == null) {
        outline.readKey(token);
      } else {
        outline.readValue(outline.current, token);
      }
    }
    return outline.entries;
  }

  /** Warns of each value that a later one in the same text replaces without building on it. */
  static void warnOfRepeats(List<Entry> entries, Remarks remarks) {
    Map<String, Entry> values = new HashMap<>();
    Map<String, Entry> objects = new HashMap<>();
    for (Entry entry : entries) {
      boolean object = mayBeObject(entry, entries);
      Entry earlier = values.remove(entry.path);
      if (earlier == null && !object) {
        earlier = objects.remove(entry.path);
      }
      if (earlier != null && !entry.targets.contains(entry.path)) {
        remarks
            .warnings()
            .add(
                entry.remark(
                    entry.path + " is set twice; this replaces the value on line " + earlier.line));
      }
      (object ? objects : values).put(entry.path, entry);
      for (int dot = entry.path.indexOf('.'); dot > 0; dot = entry.path.indexOf('.', dot + 1)) {
        objects.putIfAbsent(entry.path.substring(0, dot), entry);
      }
    }
  }

  /** Returns whether one of two paths is or holds the other. */
  public static boolean overlap(String one, String other) {
    return (one + ".").startsWith(other + ".") || (other + ".").startsWith(one + ".");
  }

  /** A bare substitution may bring an object, with which later keys merge. */
  private static boolean mayBeObject(Entry entry, List<Entry> entries) {
    return entry.object
        || (!entry.typed
            && !entry.targets.isEmpty()
            && entries.stream().noneMatch(it -> it.typed && entry.targets.contains(it.path)));
  }

  private void readKey(Token token) {
    switch (token.type()) {
      case WORD, STRING, SPACE -> key.append(token.text().replace("\"", ""));
      case ASSIGN -> {
        current = begin(path(), token);
        if (token.text().equals("+=")) {
          current.targets.add(current.path);
        }
      }
      case OPEN -> enter(begin(path(), token));
      case CLOSE -> leave();
      case SUBSTITUTION -> {
        Entry merged = begin(lastClosed, token);
        merged.object = true;
        merged.targets.add(target(token));
      }
      default -> {
        // A key may stand on the line before its value; an include has none.
        if (token.type() != Type.NEWLINE || key.toString().strip().startsWith("include")) {
          key.setLength(0);
        }
      }
    }
  }

  private void readValue(Entry entry, Token token) {
    Type type = token.type();
    if (type == Type.SUBSTITUTION) {
      entry.targets.add(target(token));
    }
    entry.typed |= type == Type.WORD || type == Type.STRING || token.text().equals("[");
    if (listDepth > 0 || token.text().equals("[")) {
      listDepth += type == Type.OPEN ? 1 : type == Type.CLOSE ? -1 : 0;
    } else if (type == Type.OPEN) {
      enter(entry);
    } else if (type == Type.CLOSE) {
      leave();
    } else if (type == Type.COMMA || (type == Type.NEWLINE && entry.length > 0)) {
      current = null;
    }
    if (type != Type.SPACE && type != Type.NEWLINE) {
      entry.length += token.text().length();
    }
  }

  private String path() {
    String scope = scopes.isEmpty() ? "" : scopes.element();
    String name = key.toString().strip();
    return scope.isEmpty() || name.isEmpty() ? scope + name : scope + "." + name;
  }

  private Entry begin(String path, Token token) {
    Entry entry = new Entry(path, source, token.line());
    key.setLength(0);
    entries.add(entry);
    if (path.chars().filter(c -> c == '.').count() >= Limits.NESTING) {
      throw entry.remark(TOO_DEEP).fatal();
    }
    if (entries.size() > Limits.KEYS) {
      throw entry.remark(TOO_MANY).fatal();
    }
    return entry;
  }

  private void enter(Entry entry) {
    entry.object = true;
    scopes.push(entry.path);
    current = null;
  }

  private void leave() {
    lastClosed = scopes.isEmpty() ? "" : scopes.pop();
    key.setLength(0);
    current = null;
  }

  private static String target(Token substitution) {
    return substitution.text().replaceAll("^\\$\\{\\??|[\"}]", "").strip();
  }
}
