/**
 * What the formats of one record a line share. In: characters. Out: rows without their comments,
 * split into fields, unless the text is a format that is known and not read. Start at {@link
 * RowSource}.
 */
package dev.fash.internal.io.rows;
