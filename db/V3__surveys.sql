-- How a result comes to be: instruments, uploads, surveys, and what issuing leaves behind.


-- == Instruments ======================================================================================================
-- A lab's measuring instruments.
--
-- Probes and certificates are few and are only ever read with their instrument, so they are kept in its row.

create table instrument (
    id            uuid primary key,
    lab_id        uuid not null references organisation,
    name          text not null,
    serial_number text not null,
    probes        jsonb not null,
    calibrations  jsonb not null,
    retired       boolean not null,
    recorded      bigint not null,
    version       integer not null,
    unique (lab_id, id)
);


create table certificate_file (
    calibration_id uuid primary key,
    lab_id         uuid not null,
    instrument_id  uuid not null,
    content        bytea not null,
    foreign key (lab_id, instrument_id) references instrument (lab_id, id)
);


-- No grant to delete: an instrument is retired, since surveys name it.
call force_row_security('instrument');
grant select, insert, update on instrument to truongan_app;

create policy lab_manages on instrument
    using (lab_id = current_organisation());


call force_row_security('certificate_file');
grant select, insert, delete on certificate_file to truongan_app;

create policy lab_manages on certificate_file
    using (lab_id = current_organisation());


-- == Surveys ==========================================================================================================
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
    unique (id, verdict, state),
    unique (site_id, id),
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
create index drafts_of_maker on survey (lab_id, measured_on desc, uploaded_at desc, id)
    include (employer_id, site_id, order_id, state) where state = 'DRAFT';
create index rejected_entries on survey (employer_id, withdrawn_at) where rejected;

-- Signals begin from what is rare. A survey's row is wide, so these also hold what signals and the policies read.
create index surveys_by_issue on survey (lab_id, issued_at) include (employer_id, site_id, state);
create index ended_surveys on survey (issued_at)
    include (id, lab_id, employer_id, site_id, state, withdrawn_at, superseded_at)
    where state in ('SUPERSEDED', 'WITHDRAWN');
create index withdrawn_entries on survey (withdrawn_at) where order_id is null;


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


-- == Uploads ==========================================================================================================
-- What helps a lab's files to read: uploads that wait for an answer, and the headings that it has explained.
-- As in a survey, lab_id is an employer's own id where it enters the result of a lab that is not on the portal.

create table held_upload (
    id        uuid primary key,
    lab_id    uuid not null references organisation,
    order_id  uuid references measurement_order,
    site_id   uuid,
    visit     jsonb not null, -- the date, the lab, and the instrument or the report's number
    held_at   timestamptz not null,
    survey_id uuid references survey on delete cascade, -- set once the files have read
    check ((order_id is null) <> (site_id is null)),
    foreign key (lab_id, site_id) references site (employer_id, id)
);

create index on held_upload (lab_id);


create table held_file (
    upload_id uuid not null references held_upload on delete cascade,
    number    integer not null,
    name      text not null,
    content   bytea not null,
    primary key (upload_id, number)
);


create table column_mapping (
    lab_id      uuid not null references organisation,
    heading_key text not null,
    heading     text not null,
    role        text not null,
    primary key (lab_id, heading_key)
);


call force_row_security('held_upload');
grant select, insert, update, delete on held_upload to truongan_app;

create policy lab_manages on held_upload
    using (lab_id = current_organisation());


call force_row_security('held_file');
grant select, insert, delete on held_file to truongan_app;

create policy lab_manages on held_file
    using (exists (select from held_upload where held_upload.id = held_file.upload_id));


call force_row_security('column_mapping');
grant select, insert, update, delete on column_mapping to truongan_app;

create policy lab_manages on column_mapping
    using (lab_id = current_organisation());


-- == Reports ==========================================================================================================
-- The report printed when a survey is issued, and the little that anyone with its code may learn of it.

create function presented_report_code() returns text
    language sql stable
    return nullif(current_setting('truongan.report_code', true), '');


create table issued_report (
    survey_id uuid primary key,
    lab_id    uuid not null,
    year      integer not null,
    serial    integer not null check (serial > 0),
    tally     jsonb not null, -- how many points got each verdict
    pdf       bytea not null,
    unique (lab_id, year, serial),
    foreign key (survey_id, lab_id) references survey (id, lab_id)
);


-- A table of its own, because a policy opens whole rows and the survey's row names the site.
-- The cascade copies each change of the survey's state, so the two cannot disagree and nobody needs a right to update.
create table report_check (
    code_hash text primary key,
    survey_id uuid not null unique references issued_report,
    number    text not null,
    lab_name  text not null,
    issued_on date not null,
    verdict   text not null,
    state     text not null,
    foreign key (survey_id, verdict, state) references survey (id, verdict, state) on update cascade
);


-- No grant to update or delete: a report stays as it was issued.
call force_row_security('issued_report');
grant select, insert on issued_report to truongan_app;

create policy read_with_survey on issued_report for select
    using (exists (select from survey where survey.id = issued_report.survey_id));

create policy lab_adds_on_issue on issued_report for insert
    with check (exists (select from survey
                        where survey.id = survey_id and survey.lab_id = current_organisation()
                          and state = 'ISSUED' and order_id is not null));


call force_row_security('report_check');
grant select, insert on report_check to truongan_app;

create policy holder_reads on report_check for select
    using (code_hash = presented_report_code());

create policy lab_adds on report_check for insert
    with check (exists (select from survey where survey.id = survey_id and survey.lab_id = current_organisation()));


-- == Traits ===========================================================================================================
-- What signals need to know of a survey's readings. It is worked out once, at issue.
create table survey_trait (
    survey_id       uuid primary key,
    lab_id          uuid not null,
    site_id         uuid not null,
    readings_digest text,             -- null where the values are too few or too plain to mean anything
    just_under      integer not null, -- how many points lie just under their limit
    just_over       integer not null,
    foreign key (survey_id, lab_id, site_id) references survey (id, lab_id, site_id)
);

create index traits_by_digest on survey_trait (readings_digest) include (site_id, survey_id);
create index traits_near_the_limit on survey_trait (survey_id) include (site_id, just_under, just_over)
    where just_under > 0 or just_over > 0;


call force_row_security('survey_trait');
grant select, insert on survey_trait to truongan_app;

create policy issuing_adds on survey_trait for insert
    with check (lab_id = current_organisation());

create policy authority_reads on survey_trait for select
    using (exists (select from overseen_site where id = survey_trait.site_id));


-- The digests that more than one survey has. A reader finds only those that are repeated within its own sight.
create table repeated_digest (
    digest text primary key
);

call force_row_security('repeated_digest');
call open_to_owner('repeated_digest');
call open_to_owner('survey_trait');
grant select on repeated_digest to truongan_app;

create policy read_with_traits on repeated_digest for select
    using ((select count(*) from survey_trait where readings_digest = digest) > 1);

create function note_repeated_digest() returns trigger
    language plpgsql security definer set search_path = public, pg_temp as $$
begin
    -- Or two surveys issued at once would each miss the other.
    perform pg_advisory_xact_lock(hashtextextended(new.readings_digest, 0));
    if exists (select from survey_trait where readings_digest = new.readings_digest and survey_id <> new.survey_id) then
        insert into repeated_digest values (new.readings_digest) on conflict do nothing;
    end if;
    return null;
end $$;

create trigger note_repetition after insert on survey_trait
    for each row when (new.readings_digest is not null) execute function note_repeated_digest();
