package dev.shunter.mover.files.internal;

import dev.shunter.mover.files.internal.fs.Metadata;

/**
 * What the journal keeps of a copy: {@code SIZE:CHECKSUM:FINGERPRINT}, which describes the original
 * as it was copied. Release 1.0 wrote no fingerprint of the metadata.
 */
record Receipt(String text) {
  static Receipt of(Content content, Metadata metadata) {
    return new Receipt(content.text() + ':' + metadata.fingerprint());
  }

  boolean isFor(Content content) {
    return (text + ':').startsWith(content.text() + ':');
  }

  boolean isFor(Content content, Metadata metadata) {
    return equals(of(content, metadata));
  }
}
