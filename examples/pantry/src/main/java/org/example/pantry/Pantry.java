package org.example.pantry;

import dev.shunter.api.Monitor;
import dev.shunter.api.apply.Job;
import dev.shunter.api.apply.LayoutScanner;
import dev.shunter.api.apply.Mover;
import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.ShunterStorage;
import dev.shunter.api.apply.Storage;
import dev.shunter.api.format.Units;
import dev.shunter.api.option.Option;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/**
 * A made-up storage system: a folder with a text file for each shelf, and a line in it for each
 * jar. Its options become flags of scan and apply.
 */
@Component
@ShunterStorage(name = "pantry")
public final class Pantry implements LayoutScanner, Mover {
  private static final Option FOLDER =
      Option.value("pantry", "DIR", "A folder with a list of jars for each shelf.")
          .selecting("folder");
  private static final Option SHELF_SIZE =
      Option.value("shelf-size", "N", "The jars that fit on a shelf of the pantry.");

  @Override
  public List<Option> scanOptions() {
    return List.of(FOLDER, SHELF_SIZE);
  }

  @Override
  public List<Option> applyOptions() {
    return List.of(FOLDER);
  }

  @Override
  public Layout scan(Storage storage, Monitor monitor) {
    storage.allowOptions(scanOptions());
    Shelves shelves = shelves(storage);
    Layout.Builder layout = Layout.builder("the pantry");
    try {
      for (String shelf : shelves.names()) {
        Disk.Builder disk = Disk.builder().id(shelf);
        storage
            .value(SHELF_SIZE.setting())
            .ifPresent(jars -> disk.capacity(Units.count("--shelf-size", jars)));
        layout.disk(disk.build(), shelves.jars(shelf).toArray(String[]::new));
      }
    } catch (IllegalArgumentException wrong) {
      throw new InputException(String.valueOf(wrong.getMessage()));
    }
    return layout.build();
  }

  @Override
  public MoverSession open(Job job) {
    job.storage().allowOptions(applyOptions());
    return new PantrySession(job, shelves(job.storage()));
  }

  private static Shelves shelves(Storage storage) {
    String folder =
        storage
            .value(FOLDER.setting())
            .orElseThrow(() -> new InputException("name the pantry with --pantry DIR"));
    return new Shelves(storage.base().resolve(folder));
  }
}
