/** GML. In: characters. Out: a parsed graph. Start at {@link GmlFormat}. */
package dev.fash.internal.io.gml;
