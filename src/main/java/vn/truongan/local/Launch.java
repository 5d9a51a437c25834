package vn.truongan.local;

/** What the parts of one start share. */
record Launch(
        Installation installation,
        DataFolder folder,
        Ports ports,
        boolean demo,
        Secrets secrets,
        Cache cache,
        Supervisor supervisor) {}
