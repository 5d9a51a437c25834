package vn.truongan.audit;

import java.util.UUID;

public enum EventKind {
    ORGANISATION_CREATED,
    MEMBER_INVITED,
    MEMBER_JOINED,
    SITE_REGISTERED,
    SITE_CHANGED,
    TRANSMITTER_ADDED,
    TRANSMITTER_CHANGED,
    POINT_ADDED,
    POINT_CHANGED,
    INSTRUMENT_ADDED,
    ORDER_PLACED,
    ORDER_ACCEPTED,
    ORDER_CANCELLED,
    SURVEY_UPLOADED,
    SURVEY_DISCARDED,
    SURVEY_ISSUED,
    SURVEY_WITHDRAWN,
    ACTION_OPENED,
    ACTION_REOPENED,
    ACTION_CLOSED,
    ACTION_CANCELLED,
    FIX_RECORDED;

    public Change of(UUID recordId, String label) {
        return new Change(this, recordId, label, null);
    }
}
