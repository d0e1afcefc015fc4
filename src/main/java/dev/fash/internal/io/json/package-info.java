/**
 * JSON, as a map from names to targets or as nodes with links. In: characters. Out: a parsed graph.
 * Start at {@link JsonFormat}; only {@link JsonDocument} needs Jackson.
 */
package dev.fash.internal.io.json;
