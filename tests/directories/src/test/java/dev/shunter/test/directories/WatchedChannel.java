package dev.shunter.test.directories;

import dev.shunter.test.directories.Watcher.Kind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;

/**
 * An open file of {@link WatchedFiles}. Writes are short, so that a crash can fall inside one, and
 * syncs are only reported, since {@link PowerModel} decides what survives.
 */
final class WatchedChannel extends FileChannel {
  private static final int LONGEST_WRITE = 1024;

  private final FileChannel real;
  private final Path path;
  private final WatchedFiles files;

  WatchedChannel(FileChannel real, Path path, WatchedFiles files) {
    this.real = real;
    this.path = path;
    this.files = files;
  }

  @Override
  public void force(boolean metadata) throws IOException {
    files.change(Kind.SYNC, path, null, () -> {});
  }

  @Override
  public FileChannel truncate(long size) throws IOException {
    files.change(Kind.WRITE, path, null, () -> real.truncate(size));
    return this;
  }

  @Override
  public long size() throws IOException {
    return real.size();
  }

  @Override
  public FileLock tryLock(long position, long size, boolean shared) throws IOException {
    return real.tryLock(position, size, shared);
  }

  @Override
  protected void implCloseChannel() throws IOException {
    real.close();
  }

  @Override
  public long position() throws IOException {
    return real.position();
  }

  @Override
  public FileChannel position(long position) throws IOException {
    real.position(position);
    return this;
  }

  @Override
  public int read(ByteBuffer bytes) throws IOException {
    return real.read(bytes);
  }

  @Override
  public int read(ByteBuffer bytes, long position) throws IOException {
    return real.read(bytes, position);
  }

  @Override
  public long read(ByteBuffer[] buffers, int offset, int length) throws IOException {
    return real.read(buffers, offset, length);
  }

  @Override
  public int write(ByteBuffer bytes) throws IOException {
    ByteBuffer part = bytes.slice(bytes.position(), Math.min(bytes.remaining(), LONGEST_WRITE));
    files.change(Kind.WRITE, path, null, () -> real.write(part));
    bytes.position(bytes.position() + part.position());
    return part.position();
  }

  @Override
  public int write(ByteBuffer bytes, long position) {
    throw new UnsupportedOperationException();
  }

  @Override
  public long write(ByteBuffer[] buffers, int offset, int length) {
    throw new UnsupportedOperationException();
  }

  @Override
  public long transferTo(long position, long count, WritableByteChannel target) {
    throw new UnsupportedOperationException();
  }

  @Override
  public long transferFrom(ReadableByteChannel source, long position, long count) {
    throw new UnsupportedOperationException();
  }

  @Override
  public MappedByteBuffer map(MapMode mode, long position, long size) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileLock lock(long position, long size, boolean shared) {
    throw new UnsupportedOperationException();
  }
}
