package dev.fash.internal.io.rows;

import dev.fash.internal.collect.AsciiSet;
import dev.fash.internal.io.model.WeightReader;
import java.util.List;
import java.util.Set;

/** What a field or a row of fields looks like. */
public final class Fields {
  private static final Set<String> ARROWS = Set.of("->", "-->", "=>", "\u2192");

  /** The digits of ASCII. */
  public static final AsciiSet DIGITS = new AsciiSet("0-9");

  private Fields() {}

  /** Whether a field is a number, which may have a decimal point or a decimal comma. */
  public static boolean isNumber(String field) {
    return WeightReader.parse(field.replace(',', '.')) != null;
  }

  public static boolean isCount(String field) {
    return !field.isEmpty() && field.length() < 10 && DIGITS.hasAll(field);
  }

  /**
   * Whether a field is a number, or the start of networkx's attributes, which may hold the weight.
   */
  public static boolean isWeight(String field) {
    return field.startsWith("{") || isNumber(field);
  }

  /** How databases write a cell that has no value. */
  public static boolean spellsNull(String field) {
    return field.equals("NULL") || field.equals("\\N");
  }

  public static boolean isArrow(String field) {
    return field.length() <= 3 && ARROWS.contains(field);
  }

  public static boolean hasTwoNames(List<String> fields) {
    return fields.size() >= 2 && !fields.get(0).isEmpty() && !fields.get(1).isEmpty();
  }

  public static boolean isEdge(List<String> fields) {
    return hasTwoNames(fields)
        && (fields.size() == 2
            || isArrow(fields.get(1))
            || (fields.size() == 3 && isWeight(fields.get(2))));
  }

  /** The field in a column, which is empty if the row has none there. */
  public static String at(List<String> fields, int column) {
    return column >= 0 && column < fields.size() ? fields.get(column) : "";
  }

  /** A view without the empty fields at the end, with which spreadsheets pad a row. */
  public static List<String> trimmed(List<String> fields) {
    int size = fields.size();
    while (size > 0 && fields.get(size - 1).isEmpty()) {
      size--;
    }
    return size == fields.size() ? fields : fields.subList(0, size);
  }
}
