-- Notices, reminders, the mail outbox and the calendar.


-- == Notices ==========================================================================================================
-- Events that have not been turned into notices yet. A cursor over their ids would skip one that commits late;
-- a row here appears exactly when its event does.
create table unannounced_event (
    event_id        bigint primary key,
    organisation_id uuid not null,
    -- Set once announcing it has failed, so that it is tried apart from the others.
    retry_at        timestamptz
);
create index on unannounced_event (organisation_id);

create function queue_events() returns trigger
    language plpgsql as $$
begin
    insert into unannounced_event (event_id, organisation_id) select id, organisation_id from recorded;
    return null;
end $$;

create trigger queue_events after insert on event
    referencing new table as recorded
    for each statement execute function queue_events();

call force_row_security('unannounced_event');
grant select, insert, update, delete on unannounced_event to truongan_app;
create policy trigger_adds on unannounced_event for insert
    with check (pg_trigger_depth() > 0);
create policy portal_takes on unannounced_event
    using (acting_as_portal());


create table notice (
    id              uuid primary key,
    position        bigint generated always as identity,
    organisation_id uuid not null references organisation,
    kind            text not null,
    event           text,            -- for news
    stage           text,            -- for a reminder
    site_id         uuid,            -- if set, the notice shows only while its organisation may read the site
    record_ids      uuid[] not null, -- those whose present state decides whether it still holds
    records         integer not null,
    subject         text not null,
    label           text,
    reason          text,
    party           text,            -- the other organisation
    path            text not null,
    search          text not null,
    happened_at     timestamptz not null,
    unique (organisation_id, id)
);
create index on notice (organisation_id, happened_at);

call force_row_security('notice');
grant select, insert on notice to truongan_app;
-- The offset keeps PostgreSQL from reading every site to check a page of notices.
create policy organisation_reads on notice for select
    using (organisation_id = (select current_organisation())
        and (site_id is null or exists (select from site where site.id = notice.site_id offset 0)));
create policy portal_posts on notice for insert
    with check (organisation_id = current_organisation() and acting_as_portal());

create table notice_read (
    organisation_id uuid not null,
    subject         text not null,
    notice_id       uuid not null,
    primary key (subject, notice_id),
    foreign key (organisation_id, subject) references membership on delete cascade,
    foreign key (organisation_id, notice_id) references notice (organisation_id, id)
);

call force_row_security('notice_read');
grant select, insert on notice_read to truongan_app;
create policy reader_keeps on notice_read
    using (organisation_id = (select current_organisation()) and subject = current_subject());


-- == Reminders ========================================================================================================
-- The most urgent stage that an employer has been told of, for the present due date of a site or an action.
create table reminder (
    record_id   uuid not null,
    employer_id uuid not null,
    site_id     uuid not null,
    due_on      date not null,
    urgency     integer not null,
    notice_id   uuid not null,
    primary key (employer_id, record_id),
    foreign key (employer_id, site_id) references site (employer_id, id),
    foreign key (employer_id, notice_id) references notice (organisation_id, id) deferrable initially deferred
);
create index on reminder (notice_id) include (employer_id, record_id, site_id, due_on);

call force_row_security('reminder');
grant select, insert, update (urgency, notice_id), delete on reminder to truongan_app;
create policy employer_reads on reminder for select
    using (employer_id = (select current_organisation()));
create policy portal_keeps on reminder
    using (employer_id = (select current_organisation()) and acting_as_portal());

-- A reminder goes when its date moves. So a new date, or an old one that comes back after a withdrawal, is reminded of
-- afresh, and what is left of a notice can be counted here alone.
call open_to_owner('reminder');

create function forget_reminder() returns trigger
    language plpgsql security definer set search_path = public, pg_temp as $$
begin
    if tg_table_name = 'site_status' then
        delete from reminder where employer_id = new.employer_id and record_id = new.site_id;
    else
        delete from reminder where employer_id = new.employer_id and record_id = new.id;
    end if;
    return null;
end $$;

create trigger forget_reminder after update on site_status
    for each row when (old.next_due_on is distinct from new.next_due_on) execute function forget_reminder();
create trigger forget_reminder after update on corrective_action
    for each row when (old.due_on is distinct from new.due_on) execute function forget_reminder();

-- Keeps the job to one look at each employer a day.
create table reminder_round (
    employer_id uuid primary key references organisation,
    made_on     date not null
);

call force_row_security('reminder_round');
grant select, insert, update (made_on) on reminder_round to truongan_app;
create policy portal_keeps on reminder_round
    using (acting_as_portal());


-- == Mail =============================================================================================================

create table recipient (
    subject           text primary key,
    address           text,             -- as in the latest ID token
    verified          boolean not null, -- by Keycloak
    language          text not null,
    wants_mail        boolean not null default true,
    asked_address     text,             -- where a link to confirm was last sent
    asked_at          timestamptz,
    secret_hash       text,
    confirmed_address text,
    digested_on       date,
    confirmed         boolean not null generated always as
        (address is not null and (verified or address is not distinct from confirmed_address)) stored
);

call force_row_security('recipient');
grant select, insert, update on recipient to truongan_app;
create policy person_keeps on recipient
    using (subject = current_subject());
create policy portal_reads on recipient for select
    using (acting_as_portal());

-- What is still to be mailed. It holds no text: a mail is written as it leaves, from what its reader may see then.
create table outbox (
    id              bigint generated always as identity primary key,
    subject         text not null references recipient,
    purpose         text not null check (purpose in ('ALERT', 'DIGEST', 'CONFIRMATION')),
    organisation_id uuid,
    notice_id       uuid,
    send_after      timestamptz not null,
    failures        integer not null default 0,
    check ((purpose = 'CONFIRMATION') = (notice_id is null) and (notice_id is null) = (organisation_id is null)),
    unique nulls not distinct (subject, notice_id),
    foreign key (organisation_id, subject) references membership on delete cascade,
    foreign key (organisation_id, notice_id) references notice (organisation_id, id)
);
create index on outbox (purpose, send_after);

call force_row_security('outbox');
grant select, insert, update (send_after, failures), delete on outbox to truongan_app;
create policy person_or_portal_keeps on outbox
    using (subject = current_subject() or acting_as_portal());


-- == The calendar =====================================================================================================

create view calendar_entry with (security_invoker) as
select s.id as record_id, t.employer_id, 'MEASUREMENT' as kind, t.next_due_on as falls_on,
       s.name as site_name, s.address as detail, s.search
from site_status t
    join site s on s.id = t.site_id
where t.next_due_on is not null
union all
select o.id, o.employer_id, 'VISIT', o.planned_on, o.site_name, o.lab_name, o.search
from measurement_order o
where o.state in ('REQUESTED', 'ACCEPTED')
union all
select a.id, a.employer_id, 'ACTION', a.due_on, s.name, p.name, s.search || ' ' || p.search
from corrective_action a
    join site s on s.id = a.site_id
    join point p on p.id = a.point_id
where a.due_on is not null
union all
select r.id, r.employer_id, 'DIRECTIVE', r.deadline, s.name, r.authority_name, s.search || ' ' || r.search
from review r
    join site s on s.id = r.site_id
where r.state = 'WAITING' and r.deadline is not null
union all
select q.id, q.employer_id, 'EQUIPMENT', q.replace_by, s.name, q.worker, s.search || ' ' || q.search
from equipment_issue q
    join site s on s.id = q.site_id
where q.state = 'IN_USE' and s.retired_on is null;

grant select on calendar_entry to truongan_app;

create table calendar_feed (
    id              uuid primary key,
    organisation_id uuid not null,
    subject         text not null,
    secret_hash     text not null unique,
    language        text not null,
    created_at      timestamptz not null,
    unique (organisation_id, subject),
    foreign key (organisation_id, subject) references membership on delete cascade
);

call force_row_security('calendar_feed');
grant select, insert, delete on calendar_feed to truongan_app;
create policy organisation_manages on calendar_feed
    using (organisation_id = current_organisation());
create policy portal_looks_up on calendar_feed for select
    using (acting_as_portal());
