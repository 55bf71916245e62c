package dev.shunter.harness;

/** How a command ended: its exit code, standard output and standard error. */
public record Result(int exit, String out, String err) {
  /** Returns this result, or fails the test with all of the output if the exit code differs. */
  public Result expect(int expected) {
    if (exit != expected) {
      throw new AssertionError(
          "expected exit code "
              + expected
              + " but got "
              + exit
              + "\nout: "
              + out
              + "\nerr: "
              + err);
    }
    return this;
  }
}
