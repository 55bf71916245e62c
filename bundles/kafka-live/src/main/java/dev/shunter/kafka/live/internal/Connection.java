package dev.shunter.kafka.live.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import dev.shunter.model.ShunterException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;

/** An admin client whose answers can be waited for, and whose faults are worded for an operator. */
final class Connection implements AutoCloseable {
  private static final Duration FIRST_ANSWER = Duration.ofSeconds(20);
  private static final Duration LAST_ANSWERS = Duration.ofSeconds(20);
  private static final long SLICE_MILLIS = 100;

  private final Admin admin;
  private final String address;
  private final Monitor monitor;
  private final Duration patience;

  private Connection(Admin admin, String address, Monitor monitor, Duration patience) {
    this.admin = admin;
    this.address = address;
    this.monitor = monitor;
    this.patience = patience;
  }

  /**
   * Connects. A wrong address is reported sooner than the client would, unless it has a timeout.
   */
  static Connection open(ClientSettings settings, Monitor monitor) {
    monitor.progress("connecting to " + settings.address(), Double.NaN);
    Connection connection = create(settings, monitor);
    boolean stated =
        settings.properties().containsKey(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG);
    try {
      connection
          .with(monitor, stated ? connection.patience : FIRST_ANSWER)
          .await("connect", connection.admin.describeCluster().clusterId());
      return connection;
    } catch (RuntimeException fault) {
      connection.close();
      throw fault;
    }
  }

  /** The client finds login modules through the context class loader, which its threads inherit. */
  private static Connection create(ClientSettings settings, Monitor monitor) {
    Thread thread = Thread.currentThread();
    ClassLoader callers = thread.getContextClassLoader();
    thread.setContextClassLoader(Connection.class.getClassLoader());
    try {
      int millis =
          new AdminClientConfig(settings.properties())
              .getInt(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG);
      Admin admin = Admin.create(settings.properties());
      return new Connection(admin, settings.address(), monitor, Duration.ofMillis(millis));
    } catch (KafkaException fault) {
      throw settings.refused(explain(fault));
    } catch (NoClassDefFoundError missing) {
      throw settings.refused(explain(missing));
    } finally {
      thread.setContextClassLoader(callers);
    }
  }

  /** The client wraps the telling message in general ones. */
  private static String explain(Throwable fault) {
    Throwable cause = fault.getCause();
    if (fault instanceof NoClassDefFoundError) {
      return "these settings need a library that Shunter lacks: " + fault.getMessage();
    }
    String own = fault.getMessage() == null ? fault.getClass().getSimpleName() : fault.getMessage();
    if (cause == null) {
      return own;
    }
    String deeper = explain(cause);
    boolean general = own.startsWith("Failed to create new") || own.equals(cause.toString());
    return general || deeper.contains(own) ? deeper : own + ": " + deeper;
  }

  /**
   * Returns the same connection for tidying up: it ignores cancellation, but waits only briefly.
   */
  Connection forEnding() {
    return with(Monitor.NONE, LAST_ANSWERS);
  }

  /** Returns the same connection, on which a cancelled run still waits briefly for its answer. */
  Connection slowToCancel() {
    Stopwatch waited = new Stopwatch();
    Monitor reluctant =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return waited.exceeds(LAST_ANSWERS) && monitor.cancelled();
          }
        };
    return with(reluctant, patience);
  }

  private Connection with(Monitor other, Duration limit) {
    return new Connection(admin, address, other, limit.compareTo(patience) < 0 ? limit : patience);
  }

  Admin admin() {
    return admin;
  }

  String address() {
    return address;
  }

  /** Returns how long the cluster may take over anything but copying: default.api.timeout.ms. */
  Duration patience() {
    return patience;
  }

  /**
   * Waits for an answer.
   *
   * @param action what the call does, as it reads after "cannot"
   * @throws ShunterException whose cause is Kafka's own error
   */
  <T> T await(String action, Future<T> answer) {
    Stopwatch waited = new Stopwatch();
    while (true) {
      try {
        return answer.get(SLICE_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        monitor.checkCancelled();
        if (waited.exceeds(patience)) {
          throw failure(action, notYet);
        }
      } catch (ExecutionException failed) {
        Throwable cause = failed.getCause();
        throw failure(action, cause == null ? failed : cause);
      } catch (InterruptedException interrupted) {
        throw cancelled();
      }
    }
  }

  /** Waits for an answer, and returns nothing if it is an error of a kind that does no harm. */
  <T> Optional<T> awaitUnless(
      Class<? extends Exception> harmless, String action, Future<T> answer) {
    try {
      return Optional.ofNullable(await(action, answer));
    } catch (ShunterException fault) {
      if (harmless.isInstance(fault.getCause())) {
        return Optional.empty();
      }
      throw fault;
    }
  }

  /** Waits between two looks at the cluster: briefly at first, and longer as time goes by. */
  void pause(Stopwatch waited) {
    long millis = Math.max(SLICE_MILLIS / 2, Math.min(2000, waited.millis() / 10));
    try {
      for (; millis > 0; millis -= SLICE_MILLIS) {
        monitor.checkCancelled();
        Thread.sleep(Math.min(millis, SLICE_MILLIS));
      }
    } catch (InterruptedException interrupted) {
      throw cancelled();
    }
  }

  private static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException("cancelled");
  }

  private ShunterException failure(String action, Throwable cause) {
    String reason = explain(cause);
    if (cause instanceof TimeoutException
        || cause instanceof org.apache.kafka.common.errors.TimeoutException) {
      reason =
          "no answer in "
              + Display.duration(patience.toMillis() / 1000.0)
              + "; check the address and the brokers, and give --command-config if they need TLS"
              + " or SASL";
    } else if (cause instanceof AuthenticationException) {
      reason += "; check the settings in --command-config";
    } else if (cause instanceof AuthorizationException) {
      reason += "; the user of --command-config needs more rights";
    }
    return new ShunterException(
        "Kafka at " + address + ": cannot " + action + ": " + reason, cause);
  }

  @Override
  public void close() {
    admin.close(Duration.ZERO);
  }
}
