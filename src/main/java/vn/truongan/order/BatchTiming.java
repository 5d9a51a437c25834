package vn.truongan.order;

/** When the sites of a batch are to be measured. */
public enum BatchTiming {
    ONE_DATE,
    /** Each on the day it falls due, or today if that has passed. */
    DUE_DATES
}
