-- Surveys, with their files and readings.
--
-- An employer that enters the result of a lab that is not on the portal stands in that lab's place: lab_id is its
-- own id, and there is no order and no instrument.

create table survey (
    id                uuid primary key,
    order_id          uuid,
    lab_id            uuid not null,
    employer_id       uuid not null,
    site_id           uuid not null,
    instrument_id     uuid,
    measured_on       date not null,
    state             text not null check (state in ('DRAFT', 'ISSUED', 'SUPERSEDED', 'WITHDRAWN')),
    fingerprint       text not null,  -- of the bytes and parameters, so that a repeated upload is recognised
    source            jsonb not null, -- the files' names and hashes, and what the reader passed over or assumed
    facts             jsonb not null, -- the site, the parties and the instrument, frozen at issue
    decisions         jsonb not null, -- the lab's word on names that nearly match registered ones
    search            text not null,
    uploaded_at       timestamptz not null,
    rule_set          text,
    rule_set_version  text,
    verdict           text check (verdict in ('COMPLIANT', 'INCONCLUSIVE', 'EXCEEDED')),
    issued_at         timestamptz,
    withdrawn_at      timestamptz,
    withdrawal_reason text,
    rejected          boolean not null, -- it was the authority that withdrew it
    revises           uuid unique references survey,
    revision_reason   text,
    superseded_at     timestamptz,
    check ((state = 'DRAFT') = (verdict is null)),
    check ((lab_id = employer_id) = (order_id is null)),
    check ((lab_id = employer_id) = (instrument_id is null)),
    check (not rejected or (lab_id = employer_id and state = 'WITHDRAWN')),
    unique (id, lab_id),
    unique (id, lab_id, site_id),
    foreign key (order_id, lab_id, employer_id, site_id)
        references measurement_order (id, lab_id, employer_id, site_id),
    foreign key (employer_id, site_id) references site (employer_id, id),
    foreign key (lab_id, instrument_id) references instrument (lab_id, id)
);

create unique index one_draft_for_an_upload on survey (site_id, order_id, fingerprint) nulls not distinct
    where state = 'DRAFT';
create unique index one_issued_survey_for_an_order on survey (order_id) where state = 'ISSUED';
create index on survey (order_id);
create index on survey (lab_id, measured_on);
create index on survey (site_id, measured_on);
create index on survey (employer_id, measured_on);


create function keep_issued_survey() returns trigger
    language plpgsql as $$
declare
    ending constant text[] := array ['state', 'withdrawn_at', 'withdrawal_reason', 'rejected', 'superseded_at'];
begin
    if old.state = 'ISSUED' and new.state in ('SUPERSEDED', 'WITHDRAWN')
        and to_jsonb(old) - ending = to_jsonb(new) - ending then
        return new;
    end if;
    raise exception 'Survey % is frozen: it can only be superseded or withdrawn', old.id;
end $$;

create trigger frozen_once_issued
    before update on survey
    for each row when (old.state <> 'DRAFT')
    execute function keep_issued_survey();


create table survey_file (
    id        uuid primary key,
    survey_id uuid not null,
    lab_id    uuid not null,
    number    integer not null,
    content   bytea not null,
    unique (survey_id, number),
    foreign key (survey_id, lab_id) references survey (id, lab_id) on delete cascade
);


-- Readings as the file stated them, with what it said of their point.
create table reading (
    survey_id       uuid not null references survey on delete cascade,
    ordinal         integer not null,
    point           text not null,
    minutes_per_day integer,
    zone            text,
    job             text,
    quantity        text not null,
    from_mhz        double precision not null,
    to_mhz          double precision not null,
    value           double precision not null,
    unit            text not null,
    bound           text not null,
    position        text,
    taken_at        timestamptz,
    primary key (survey_id, ordinal)
);


call force_row_security('survey');
grant select, insert, update, delete on survey to truongan_app;

create policy maker_manages on survey
    using (lab_id = current_organisation())
    with check (lab_id = current_organisation() and not rejected);

create policy authority_rejects on survey for update
    using (site_id = (select reviewed_site()) and lab_id = employer_id and state = 'ISSUED')
    with check (site_id = (select reviewed_site()) and rejected);

create policy only_drafts_are_deleted on survey as restrictive for delete
    using (state = 'DRAFT');

create policy others_read_once_issued on survey for select
    using (state <> 'DRAFT'
        and (employer_id = current_organisation() or exists (select from overseen_site where id = survey.site_id)));


-- A workbook may hold other clients' sheets, so the original stays with the lab.
call force_row_security('survey_file');
grant select, insert on survey_file to truongan_app;

create policy lab_manages on survey_file
    using (lab_id = current_organisation());


call force_row_security('reading');
grant select, insert, delete on reading to truongan_app;

create policy read_with_survey on reading for select
    using (exists (select from survey where survey.id = reading.survey_id));

create policy lab_adds_to_drafts on reading for insert
    with check (survey_id in (select id from survey where lab_id = current_organisation() and state = 'DRAFT'));

create policy lab_removes_from_drafts on reading for delete
    using (survey_id in (select id from survey where lab_id = current_organisation() and state = 'DRAFT'));
