package dev.shunter.mover.files.internal;

/** An item on a disk. */
record Place(int item, int disk) {}
