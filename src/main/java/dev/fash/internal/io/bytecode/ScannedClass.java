package dev.fash.internal.io.bytecode;

import java.util.List;

/**
 * What one class file says. Names are internal ones, such as {@code shop/web/Page$Part}.
 *
 * @param unknownVersion its major version if that is newer than ASM knows, and otherwise 0
 */
public record ScannedClass(String name, Outline outline, List<Use> uses, int unknownVersion) {}
