/**
 * One class file, through ASM. In: its bytes. Out: a {@link ScannedClass} with every use of another
 * class. Start at {@link ClassScanner}.
 */
package dev.fash.internal.io.bytecode;
