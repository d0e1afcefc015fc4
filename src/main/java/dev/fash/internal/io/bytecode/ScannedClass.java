package dev.fash.internal.io.bytecode;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one class file says. Names are internal ones, such as {@code shop/web/Page$Part}.
 *
 * @param outer the class that it is nested in, if any
 * @param unknownVersion its major version if that is newer than ASM knows, and otherwise 0
 */
public record ScannedClass(
    String name, @Nullable String outer, List<Use> uses, int unknownVersion) {}
