package org.example.pantry;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The files of a pantry. A change replaces a whole file, so a crash leaves the old or the new. */
record Shelves(Path folder) {
  List<String> names() {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> !name.startsWith("."))
          .sorted()
          .toList();
    } catch (IOException failure) {
      throw new ShunterException("cannot list the pantry " + folder, failure);
    }
  }

  List<String> jars(String shelf) {
    // A layout is the user's text, so its ids become paths only if the pantry has such a shelf.
    if (!names().contains(shelf)) {
      throw new ShunterException("the pantry " + folder + " has no shelf " + shelf);
    }
    try {
      return Files.readAllLines(folder.resolve(shelf)).stream().filter(j -> !j.isEmpty()).toList();
    } catch (IOException failure) {
      throw new ShunterException("cannot read the shelf " + shelf, failure);
    }
  }

  void change(String shelf, Consumer<Set<String>> change) {
    Set<String> jars = new LinkedHashSet<>(jars(shelf));
    change.accept(jars);
    try {
      Path next = folder.resolve(".next");
      Files.write(next, jars, CREATE, TRUNCATE_EXISTING, SYNC);
      Files.move(next, folder.resolve(shelf), StandardCopyOption.ATOMIC_MOVE);
      try (FileChannel entries = FileChannel.open(folder)) {
        entries.force(true);
      }
    } catch (IOException failure) {
      throw new ShunterException("cannot write the shelf " + shelf, failure);
    }
  }
}
