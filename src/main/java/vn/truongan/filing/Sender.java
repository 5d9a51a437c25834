package vn.truongan.filing;

/** Who makes a paper, and on which day. */
record Sender(OrganisationView organisation, LocalDate today, boolean demo) {}
