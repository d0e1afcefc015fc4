package dev.fash.cli.arguments;

import java.util.List;

/**
 * One flag of the command.
 *
 * @param label what the help calls its value; empty if it takes none
 * @param names the short one first, if there is one
 */
record Flag(String label, boolean repeatable, String help, List<String> names) {
  String name() {
    return names.get(names.size() - 1);
  }

  boolean takesValue() {
    return !label.isEmpty();
  }
}
