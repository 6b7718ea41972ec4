package org.scrambler.core.config.sweep;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.util.List;
import java.util.stream.Stream;
import org.scrambler.api.Refusal;
import org.scrambler.core.config.CoreKeys;
import org.scrambler.core.config.formula.Plain;
import org.scrambler.core.config.text.Assignment;
import org.scrambler.core.config.text.Remark;

/**
 * One swept key.
 *
 * @param names the keys that lead to it from the sweep, of which a quoted one may have dots
 * @param written its list or range
 * @param values the values of that
 */
record Axis(List<String> names, ConfigValue written, List<ConfigValue> values) {
  /**
   * Reads a list or a range.
   *
   * @throws Refusal if it is neither
   */
  static Axis of(List<String> names, ConfigValue written) {
    String key = CoreKeys.SWEEP + "." + String.join(".", names);
    if (written instanceof ConfigObject range) {
      return new Axis(names, written, Range.values(key, range));
    }
    if (written instanceof ConfigList list && !list.isEmpty()) {
      return new Axis(names, written, list);
    }
    throw new Refusal(
        key, "must be a list of values or a range { from, to, step }, got " + Plain.show(written));
  }

  List<String> path() {
    return names.stream().flatMap(name -> Stream.of(name.split("\\.", -1))).toList();
  }

  String key() {
    return String.join(".", names);
  }

  Assignment at(int index) {
    return new Assignment(path(), values.get(index), false);
  }

  Remark remark(String text) {
    return Remark.at(written.origin(), text);
  }
}
