package vn.truongan.audit;

import java.util.UUID;

/** A record that belongs to one employer's site. */
public interface AtSite {

    UUID employerId();

    UUID siteId();
}
