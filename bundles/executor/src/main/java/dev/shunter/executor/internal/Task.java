package dev.shunter.executor.internal;

import dev.shunter.api.apply.Step;

/** A step as a mover sees it, with what the mover reports back. */
final class Task implements Step {
  private final Agenda agenda;
  private final int number;
  private final boolean interrupted;
  private final boolean undoes;
  private volatile long arrived;
  private volatile String receipt = "";

  Task(Agenda agenda, int number, boolean interrupted) {
    this(agenda, number, interrupted, false);
  }

  private Task(Agenda agenda, int number, boolean interrupted, boolean undoes) {
    this.undoes = undoes;
    this.agenda = agenda;
    this.number = number;
    this.interrupted = interrupted;
  }

  /** Returns the delete that takes a copy back. */
  static Task undoing(Agenda agenda, int copy) {
    return new Task(agenda, copy, true, true);
  }

  int number() {
    return number;
  }

  long size() {
    return agenda.size(number);
  }

  long arrived() {
    return arrived;
  }

  @Override
  public Kind kind() {
    return undoes ? Kind.DELETE : agenda.kind(number);
  }

  @Override
  public int item() {
    return agenda.item(number);
  }

  @Override
  public int sender() {
    return undoes ? -1 : agenda.sender(number);
  }

  @Override
  public int disk() {
    return agenda.disk(number);
  }

  @Override
  public boolean interrupted() {
    return interrupted;
  }

  @Override
  public boolean undoes() {
    return undoes;
  }

  @Override
  public void progress(long amount) {
    arrived = Math.max(0, Math.min(amount, size()));
  }

  String receipt() {
    return receipt;
  }

  @Override
  public void receipt(String text) {
    receipt = text;
  }

  @Override
  public String toString() {
    return kind() + " of " + agenda.problem().itemId(item());
  }
}
