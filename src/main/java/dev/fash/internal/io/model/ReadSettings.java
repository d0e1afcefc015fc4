package dev.fash.internal.io.model;

import org.jspecify.annotations.Nullable;

/** What the readers need of the public {@code ReadOptions}, which documents each. */
public record ReadSettings(
    @Nullable String weightAttribute, boolean unweighted, boolean assumeDirected) {}
