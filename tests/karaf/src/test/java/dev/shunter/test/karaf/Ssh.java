package dev.shunter.test.karaf;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shunter.harness.Await;
import dev.shunter.harness.Ports;
import dev.shunter.harness.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.channel.ChannelExec;
import org.apache.sshd.client.channel.ChannelShell;
import org.apache.sshd.client.channel.ClientChannelEvent;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;

/** Does what {@code ssh USER@127.0.0.1} does, without the machine's keys or settings. */
final class Ssh implements AutoCloseable {
  private final SshClient client = SshClient.setUpDefaultClient();
  private final int port;
  private final String user;

  Ssh(int port, String user, String password) {
    this.port = port;
    this.user = user;
    client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
    client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
    client.addPasswordIdentity(password);
    client.start();
    Await.until("the SSH server", () -> Ports.listening(port));
  }

  Result run(String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (ClientSession session = connect()) {
      session.auth().verify(Await.PATIENCE);
      try (ChannelExec channel = session.createExecChannel(line)) {
        channel.setOut(out);
        channel.setErr(err);
        channel.open().verify(Await.PATIENCE);
        channel.waitFor(Set.of(ClientChannelEvent.CLOSED), Await.PATIENCE);
        return new Result(channel.getExitStatus(), out.toString(UTF_8), err.toString(UTF_8));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(line, failure);
    }
  }

  /** Types keys at a prompt on a terminal, and returns the line that they leave there. */
  String type(String keys) {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    try (ClientSession session = connect()) {
      session.auth().verify(Await.PATIENCE);
      try (ChannelShell channel = session.createShellChannel()) {
        channel.setOut(screen);
        channel.setErr(screen);
        channel.open().verify(Await.PATIENCE);
        Await.until("the prompt", () -> screen.toString(UTF_8).contains("root()>"));
        // Ctrl-A and Ctrl-E go to the ends of the line, which is then printed instead of run.
        channel.getInvertedIn().write((keys + "\001echo '<'\"\005\"'>'\r").getBytes(UTF_8));
        channel.getInvertedIn().flush();
        Matcher line = Pattern.compile("<(?!')(.*)>\\R").matcher("");
        Await.until("the line", () -> line.reset(screen.toString(UTF_8)).find());
        return line.group(1);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(keys, failure);
    }
  }

  private ClientSession connect() throws IOException {
    return client.connect(user, "127.0.0.1", port).verify(Await.PATIENCE).getSession();
  }

  @Override
  public void close() {
    client.stop();
  }
}
