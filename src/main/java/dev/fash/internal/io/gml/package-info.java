/** GML. In: characters. Out: a parsed graph. Start at {@link GmlFormat}. */
@NullMarked
package dev.fash.internal.io.gml;

import org.jspecify.annotations.NullMarked;
