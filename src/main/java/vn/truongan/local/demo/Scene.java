package vn.truongan.local.demo;

/** A part of the demo that one feature plays, once the sites and their surveys are there. */
interface Scene {
    void play(Stage stage, Cast cast);
}
