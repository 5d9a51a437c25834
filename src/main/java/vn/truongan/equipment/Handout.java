package vn.truongan.equipment;

/** All that is written down when one person is given one article. */
record Handout(Recipient recipient, Article article, ServiceLife life) {}
