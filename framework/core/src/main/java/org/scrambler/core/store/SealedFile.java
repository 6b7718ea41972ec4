package org.scrambler.core.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.scrambler.api.Workspace;

/**
 * A binary file that shows when it is damaged. It holds a mark, the version of this layout, its own
 * name, the version of its content, the content, and a CRC-32C of all that.
 */
final class SealedFile {
  private static final int MARK = 0x5343524d;
  private static final int FORMAT = 1;
  private static final int BUFFER = 1 << 16;

  private SealedFile() {}

  /** Replaces the file, or leaves it as it was; it fails once it exceeds {@code most} bytes. */
  static void write(Path file, boolean durable, long most, int version, Workspace.Saver saver) {
    Draft.Content content =
        raw -> {
          CheckedOutputStream checked = new Limited(raw, most);
          DataOutputStream out = new DataOutputStream(new BufferedOutputStream(checked, BUFFER));
          out.writeInt(MARK);
          out.writeInt(FORMAT);
          out.writeUTF(String.valueOf(file.getFileName()));
          out.writeInt(version);
          saver.save(out);
          out.flush();
          out.writeInt((int) checked.getChecksum().getValue());
          out.flush();
        };
    try (Draft draft =
        Draft.write(Objects.requireNonNull(file.getParent()), file, durable, content)) {
      draft.commit();
    }
  }

  /**
   * Returns what the loader makes of the content, which it sees only once all is found whole.
   *
   * @throws IOException if the file is missing or damaged
   */
  static <T> Optional<T> read(Path file, Workspace.Loader<T> loader) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      verify(from(channel), channel.size() - Integer.BYTES);
      DataInputStream in = from(channel);
      if (in.readInt() != MARK
          || in.readInt() != FORMAT
          || !in.readUTF().equals(String.valueOf(file.getFileName()))) {
        throw new IOException("it has another task's header");
      }
      return loader.load(in.readInt(), in);
    }
  }

  private static DataInputStream from(FileChannel channel) throws IOException {
    return new DataInputStream(
        new BufferedInputStream(Channels.newInputStream(channel.position(0)), BUFFER));
  }

  private static void verify(DataInputStream in, long length) throws IOException {
    if (length < 0) {
      throw new EOFException();
    }
    CRC32C sum = new CRC32C();
    byte[] block = new byte[BUFFER];
    for (long left = length; left > 0; left -= BUFFER) {
      int count = (int) Math.min(left, BUFFER);
      in.readFully(block, 0, count);
      sum.update(block, 0, count);
    }
    if (in.readInt() != (int) sum.getValue()) {
      throw new IOException("its checksum is wrong");
    }
  }

  /** Returns whether a content has at most that many bytes, without writing it anywhere. */
  static boolean fits(long most, Workspace.Saver saver) {
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(new Limited(OutputStream.nullOutputStream(), most), BUFFER))) {
      saver.save(out);
    } catch (IOException tooLong) {
      return false;
    }
    return true;
  }

  /** The content was longer than it was allowed to be. */
  static final class TooLong extends IOException {
    private static final long serialVersionUID = 1L;
  }

  private static final class Limited extends CheckedOutputStream {
    private long left;

    Limited(OutputStream out, long most) {
      super(out, new CRC32C());
      left = most;
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
      left -= count;
      if (left < 0) {
        throw new TooLong();
      }
      // In blocks, as a channel copies whatever it is given to memory outside the heap.
      for (int done = 0; done < count; done += BUFFER) {
        super.write(bytes, from + done, Math.min(BUFFER, count - done));
      }
    }
  }
}
