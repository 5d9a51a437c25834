package vn.truongan.filing;

import java.time.LocalDate;
import vn.truongan.organisation.OrganisationView;

/** Who makes a paper, and on which day. */
record Sender(OrganisationView organisation, LocalDate today, boolean demo) {}
