package vn.truongan.regulation;

import java.util.List;

/** A survey's result: its worst point's verdict, and its points in the order given. */
public record Evaluation(String ruleSet, String version, Verdict verdict, List<PointResult> points) {}
