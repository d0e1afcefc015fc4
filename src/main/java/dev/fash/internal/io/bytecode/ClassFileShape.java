package dev.fash.internal.io.bytecode;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/**
 * Walks over the structure of a class file (JVMS 4.1). ASM does not look at the magic number, or at
 * lengths that it has no use for, so it could take a damaged file for a class with fewer
 * references.
 */
final class ClassFileShape {
  private static final int MAGIC = 0xCAFEBABE;

  private ClassFileShape() {}

  static boolean isWhole(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      if (in.getInt() != MAGIC) {
        return false;
      }
      skip(in, 4); // The version.
      skipConstants(in);
      skip(in, 6); // Flags, this class and its superclass.
      skip(in, 2 * in.getChar()); // Interfaces.
      skipMembers(in); // Fields.
      skipMembers(in); // Methods.
      skipAttributes(in);
      return !in.hasRemaining();
    } catch (BufferUnderflowException | IllegalArgumentException pastTheEnd) {
      return false;
    }
  }

  private static void skipConstants(ByteBuffer in) {
    for (int count = in.getChar(), index = 1; index < count; index++) {
      int tag = in.get();
      int size =
          switch (tag) {
            case 1 -> in.getChar(); // Text.
            case 7, 8, 16, 19, 20 -> 2;
            case 15 -> 3;
            case 5, 6 -> 8;
            default -> 4;
          };
      skip(in, size);
      index += tag == 5 || tag == 6 ? 1 : 0; // A long or a double takes two places.
    }
  }

  private static void skipMembers(ByteBuffer in) {
    for (int left = in.getChar(); left > 0; left--) {
      skip(in, 6); // Flags, name and descriptor.
      skipAttributes(in);
    }
  }

  private static void skipAttributes(ByteBuffer in) {
    for (int left = in.getChar(); left > 0; left--) {
      skip(in, 2); // The name.
      skip(in, in.getInt());
    }
  }

  private static void skip(ByteBuffer in, int bytes) {
    checkArgument(bytes >= 0);
    in.position(in.position() + bytes);
  }
}
