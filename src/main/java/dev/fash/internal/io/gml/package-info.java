/**
 * GML, read by JGraphT's importer behind a filter. In: characters. Out: a parsed graph. Start at
 * {@link GmlReader}.
 */
@NullMarked
package dev.fash.internal.io.gml;

import org.jspecify.annotations.NullMarked;
