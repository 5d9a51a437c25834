package vn.truongan.oversight;

/** A number, and the address of the list behind it. */
public record Figure(Enum<?> of, long count, Address list) {}
