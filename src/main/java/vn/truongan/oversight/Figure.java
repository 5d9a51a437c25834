package vn.truongan.oversight;

import vn.truongan.web.Address;

/** A number, and the address of the list behind it. */
public record Figure(Enum<?> of, long count, Address list) {}
