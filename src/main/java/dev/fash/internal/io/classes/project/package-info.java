/**
 * Decides which classes of a project to read. In: the names of the files in its folder. Out: the
 * folders of classes to read, and a notice or a doubt for all that is left out. Start at {@link
 * Project}.
 */
package dev.fash.internal.io.classes.project;
