package dev.shunter.harness;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;

/**
 * Ports of 127.0.0.1 for servers that must be told theirs. One that the system found free could go
 * to any connection before the server binds it, so these lie below the range that systems hand out.
 */
public final class Ports {
  private static final int FIRST = 20_000;
  private static final int LAST = 32_000;

  /** Each holds the port before a reserved one, which keeps other builds off the pair. */
  private static final List<ServerSocket> CLAIMS = new ArrayList<>();

  private Ports() {}

  /** Returns a free port, which no other test is given while this JVM lives. */
  public static synchronized int reserve() {
    for (int port = FIRST; port < LAST; port += 2) {
      if (claimPair(port)) {
        return port + 1;
      }
    }
    throw new IllegalStateException("no port from " + FIRST + " to " + LAST + " is free");
  }

  /** Tells whether the server that was given a reserved port takes connections yet. */
  public static boolean listening(int port) {
    try {
      new Socket(loopback(), port).close();
      return true;
    } catch (IOException refused) {
      return false;
    }
  }

  private static boolean claimPair(int port) {
    try {
      CLAIMS.add(new ServerSocket(port, 1, loopback()));
      new ServerSocket(port + 1, 1, loopback()).close();
      return true;
    } catch (IOException taken) {
      return false;
    }
  }

  private static InetAddress loopback() throws UnknownHostException {
    return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
  }
}
