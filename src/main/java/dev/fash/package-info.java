/**
 * The algorithms take a directed graph and give a {@link dev.fash.FeedbackArcSet}. Start at {@link
 * dev.fash.FeedbackArcSets}, or at {@link dev.fash.FeedbackVertexSets} to remove vertices instead
 * of edges.
 *
 * <h2>Dependencies</h2>
 *
 * <p>The module is {@code dev.fash}. To compile a named module against it, also add {@code
 * org.jspecify:jspecify} if your Guava does not bring that.
 *
 * <p>ASM is used only to read compiled classes. With an ASM older than 9.0, that fails with an
 * error that names the dependency to add. Classes of a newer Java than your ASM knows are read with
 * a notice. ASM 9.0 knows Java 16.
 *
 * <p>The jar is also the OSGi bundle {@code dev.fash}. It exports the packages that the module
 * exports, accepts JGraphT from 1.5.1, Guava from 29.0 and ASM from 9.0, and imports the optional
 * dependencies as optional. OR-Tools and ArchUnit are not bundles, so you have to wrap them to use
 * them in OSGi.
 */
@NullMarked
package dev.fash;

import org.jspecify.annotations.NullMarked;
