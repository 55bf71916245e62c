package dev.shunter.experiments.internal;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Monitor;
import dev.shunter.model.InputException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class BatchTest {
  @Test
  void cancellingInterruptsTheJobs() throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    CountDownLatch interrupted = new CountDownLatch(1);
    try (Batch batch = new Batch()) {
      batch.add(
          () -> {
            started.countDown();
            assertThrows(InterruptedException.class, new CountDownLatch(1)::await);
            interrupted.countDown();
            return 0;
          });
      Monitor monitor =
          new Monitor() {
            @Override
            public boolean cancelled() {
              return started.getCount() == 0;
            }
          };
      assertThrows(CancellationException.class, () -> batch.await(monitor));
    }
    assertTrue(interrupted.await(1, TimeUnit.MINUTES));
  }

  @Test
  void aFailureReachesTheCallerAsItIs() {
    InputException failure = new InputException("there is no correspondence min-max");
    try (Batch batch = new Batch()) {
      batch.add(
          () -> {
            throw failure;
          });
      assertSame(failure, assertThrows(InputException.class, () -> batch.await(Monitor.NONE)));
    }
  }
}
