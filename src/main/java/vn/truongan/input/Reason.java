package vn.truongan.input;

/** The body of an API request that only gives a reason. */
public record Reason(String reason) {}
