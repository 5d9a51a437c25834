-- Where each site stands, and what its employer does about it.


-- == Results, statuses and actions ====================================================================================
-- What follows from issued surveys: each point's results, each site's status, and corrective actions.

create table issued_result (
    id          uuid primary key,
    survey_id   uuid not null,
    lab_id      uuid not null,
    employer_id uuid not null,
    site_id     uuid not null,
    point_id    uuid not null,
    ordinal     integer not null,
    measured_on date not null,
    recorded    bigint not null,
    stands      boolean not null, -- false once its survey is superseded or withdrawn
    facts       jsonb not null,   -- the point's minutes, zone, job and transmitters, as judged
    result      jsonb not null,   -- the engine's verdict with its whole reasoning
    unique (survey_id, point_id),
    foreign key (survey_id, lab_id, site_id) references survey (id, lab_id, site_id),
    foreign key (employer_id, site_id) references site (employer_id, id),
    foreign key (site_id, point_id) references point (site_id, id)
);

create index on issued_result (site_id);


-- The outcome of the latest replay, kept for lists. It is not a part of the site's row, which a lab may read.
-- It repeats all that lists of sites filter and sort by, so that they join nothing until they have found their rows.
create table site_status (
    site_id          uuid primary key,
    employer_id      uuid not null,
    province         text not null,
    kinds            varchar[] not null,
    exposure         text not null
        check (exposure in ('EXCEEDED', 'INCONCLUSIVE', 'NOT_MEASURED', 'COMPLIANT', 'INACTIVE')),
    declared         boolean not null,
    next_due_on      date,
    due_reason       text,
    exposed_workers  integer not null,
    incomplete       boolean not null, -- it has no transmitters, or one that reaches no point
    first_on         date not null,    -- the day it was registered, or that of an older survey
    retired_on       date,

    -- Triggers copy these from other tables.
    site_search      text not null,
    employer_search  text not null,
    unprotected      boolean not null default false, -- an open action's workers are not protected yet
    fix_unmeasured   boolean not null default false, -- an action awaits its measurement
    action_due_on    date,
    directive_due_on date,
    visit_on         date,                           -- the earliest that is ordered and has no result yet

    severity         integer not null generated always as (
        case exposure when 'EXCEEDED' then 0 when 'INCONCLUSIVE' then 1 when 'NOT_MEASURED' then 2 else 3 end) stored,
    -- As much of an authority's ranking as does not change with the day.
    danger           integer not null generated always as (
        case when unprotected then 0 when exposure = 'EXCEEDED' then 1 else 2 end) stored,
    -- What its employer has to order, at once or when it falls due.
    next_step        text generated always as (
        case when visit_on is not null then null
             when exposure = 'INCONCLUSIVE' or fix_unmeasured
                 or exposure = 'NOT_MEASURED' and due_reason <> 'NEVER_MEASURED' and not incomplete
                 then 'MEASURING_AGAIN'
             else 'ORDER' end) stored,
    sort_name        text not null generated always as (left(site_search, 100)) stored,
    foreign key (employer_id, site_id) references site (employer_id, id)
);

create index statuses_worst_first on site_status (employer_id, severity, next_due_on, sort_name, site_id);
create index statuses_to_order on site_status (employer_id, next_due_on, sort_name, site_id)
    where next_step = 'ORDER';
create index statuses_to_measure_again on site_status (employer_id, next_due_on, sort_name, site_id)
    where next_step = 'MEASURING_AGAIN';
create index statuses_incomplete on site_status (employer_id, next_due_on, sort_name, site_id) where incomplete;
create index statuses_with_visit on site_status (employer_id, visit_on) where visit_on is not null;
create index statuses_of_province on site_status (province, danger);
create index statuses_of_country on site_status (danger)
    include (site_id, employer_id, province, exposure, next_due_on, due_reason, exposed_workers, unprotected,
             action_due_on, directive_due_on, sort_name);


-- The same for every past day, as it is known now. A period ends on the day before until_on.
create table status_period (
    id          uuid primary key,
    site_id     uuid not null,
    from_on     date not null,
    until_on    date,
    employer_id uuid not null,
    province    text not null,   -- today's, as are the kinds
    kinds       varchar[] not null,
    exposure    text not null,
    declared    boolean not null,
    next_due_on date,
    due_reason  text,
    unique (site_id, from_on) deferrable initially deferred,
    foreign key (employer_id, site_id) references site (employer_id, id)
);

create index on status_period (employer_id);
create index on status_period (province);


create table corrective_action (
    id                uuid primary key,
    employer_id       uuid not null,
    site_id           uuid not null,
    point_id          uuid not null,
    state             text not null check (state in ('OPEN', 'AWAITING_MEASUREMENT', 'CLOSED', 'CANCELLED')),
    causes            bigint[] not null, -- the facts that found the point exceeded, by their recording order
    finding           jsonb not null,    -- the latest of them, explained
    opened_on         date not null,
    raised_on         date not null,     -- the day the employer was last told to act
    workers_protected boolean not null,
    last_spent_step   bigint not null,   -- in recording order; steps up to it were taken before the action reopened
    fix_by            date not null,
    due_on            date,              -- of the next step; null once no step is the employer's
    closed_on         date,
    closing_survey_id uuid references survey,
    closing_declared  text,
    examined          boolean not null,  -- a health check of its workers is recorded
    stage             integer not null generated always as (
        case state when 'OPEN' then 0 when 'AWAITING_MEASUREMENT' then 1 else 2 end) stored,
    unique (site_id, id),
    foreign key (employer_id, site_id) references site (employer_id, id),
    foreign key (site_id, point_id) references point (site_id, id),
    -- Deferred, since one replay may close an action and open the next.
    constraint one_open_action_for_a_point exclude (point_id with =)
        where (state in ('OPEN', 'AWAITING_MEASUREMENT')) deferrable initially deferred
);

create index actions_urgent_first on corrective_action (employer_id, stage, due_on, opened_on desc, site_id)
    include (point_id);
create index actions_to_protect on corrective_action (employer_id, stage, due_on, opened_on desc, site_id)
    include (point_id) where state = 'OPEN' and not workers_protected;
create index actions_to_fix on corrective_action (employer_id, stage, due_on, opened_on desc, site_id)
    include (point_id) where state = 'OPEN' and workers_protected;
create index actions_to_examine on corrective_action (employer_id, stage, due_on, opened_on desc, site_id)
    include (point_id) where state <> 'CANCELLED' and not examined;
create index unfinished_actions_at_site on corrective_action (site_id, state, workers_protected, due_on)
    where state in ('OPEN', 'AWAITING_MEASUREMENT');


create table action_plan (
    action_id   uuid primary key,
    employer_id uuid not null,
    site_id     uuid not null,
    cause       text not null,
    lasting_fix text not null,
    assignee    text not null,
    version     integer not null,
    foreign key (employer_id, site_id) references site (employer_id, id),
    foreign key (site_id, action_id) references corrective_action (site_id, id)
);

create index on action_plan (site_id);


-- What was done and said about an action. It is only ever added to.
create table action_entry (
    id          uuid primary key,
    employer_id uuid not null,
    site_id     uuid not null,
    action_id   uuid not null,
    kind        text not null check (kind in ('PROTECTIVE_STEP', 'FIX', 'HEALTH_CHECK', 'COMMENT')),
    description text not null,
    workers     integer check ((workers is not null) = (kind = 'HEALTH_CHECK')),
    done_on     date not null,
    recorded    bigint not null,
    recorded_by text not null,
    foreign key (employer_id, site_id) references site (employer_id, id),
    foreign key (site_id, action_id) references corrective_action (site_id, id)
);

create index on action_entry (site_id, action_id);


call force_row_security('issued_result');
grant select, insert, update (stands) on issued_result to truongan_app;

create policy parties_read on issued_result for select
    using (current_organisation() in (lab_id, employer_id)
        or site_id = (select confined_site())
        or exists (select from overseen_site where id = issued_result.site_id));

create policy issuing_adds on issued_result for insert
    with check (lab_id = current_organisation() and site_id = (select confined_site()));

create policy withdrawing_updates on issued_result for update
    using (lab_id = current_organisation() and site_id = (select confined_site()));

create policy employer_enters on issued_result for insert
    with check (lab_id = current_organisation()
        and employer_id = current_organisation()
        and exists (select from survey where survey.id = survey_id and state = 'ISSUED'));

-- An entry's results count for as long as the entry stands, so neither party can drop or restore one on the quiet.
create policy entry_is_set_aside on issued_result for update
    using (lab_id = employer_id and (employer_id = current_organisation() or site_id = (select reviewed_site())))
    with check (lab_id = employer_id
        and not stands
        and exists (select from survey where survey.id = survey_id and state = 'WITHDRAWN'));


call force_row_security('site_status');
grant select, insert, update on site_status to truongan_app;

create policy replay_keeps on site_status
    using (employer_id = (select current_organisation())
        or site_id in ((select confined_site()), (select reviewed_site())));

create policy authority_reads on site_status for select
    using (province in (select province from jurisdiction where authority_id = current_organisation()));


call force_row_security('corrective_action');
grant select, insert, update on corrective_action to truongan_app;

create policy replay_keeps on corrective_action
    using (employer_id = (select current_organisation())
        or site_id in ((select confined_site()), (select reviewed_site())));

create policy authority_reads on corrective_action for select
    using (exists (select from overseen_site where id = corrective_action.site_id));


call force_row_security('status_period');
grant select, insert, delete on status_period to truongan_app;

create policy replay_keeps on status_period
    using (employer_id = current_organisation() or site_id in ((select confined_site()), (select reviewed_site())));

create policy authority_reads on status_period for select
    using (province in (select province from jurisdiction where authority_id = current_organisation()));


call force_row_security('action_plan');
grant select, insert, update on action_plan to truongan_app;

create policy employer_manages on action_plan
    using (employer_id = current_organisation());

create policy authority_reads on action_plan for select
    using (exists (select from overseen_site where id = action_plan.site_id));


call force_row_security('action_entry');
grant select, insert on action_entry to truongan_app;

create policy employer_manages on action_entry
    using (employer_id = current_organisation());

create policy authority_reads on action_entry for select
    using (exists (select from overseen_site where id = action_entry.site_id));

create policy replay_reads_steps on action_entry for select
    using (kind in ('PROTECTIVE_STEP', 'FIX') and site_id = (select confined_site()));


-- == What a status copies =============================================================================================
-- Whoever changes these rows has its turn on the site, so no two triggers copy to one status at once.

call open_to_owner('site_status');
call open_to_owner('measurement_order');

create function copy_names_to_new_status() returns trigger
    language plpgsql as $$
begin
    new.site_search := (select search from site where id = new.site_id);
    new.employer_search := (select search from organisation where id = new.employer_id);
    return new;
end $$;

create trigger copy_names before insert on site_status
    for each row execute function copy_names_to_new_status();


create function copy_site_name() returns trigger
    language plpgsql as $$
begin
    update site_status set site_search = new.search where site_id = new.id;
    return null;
end $$;

create trigger copy_to_status after update on site
    for each row when (old.search <> new.search) execute function copy_site_name();


-- As the owner, since the operator may rename an employer but sees none of its sites.
create function copy_employer_name() returns trigger
    language plpgsql security definer set search_path = public, pg_temp as $$
begin
    update site_status set employer_search = new.search where employer_id = new.id;
    return null;
end $$;

create trigger copy_to_status after update on organisation
    for each row when (old.search <> new.search) execute function copy_employer_name();


create function copy_actions() returns trigger
    language plpgsql as $$
declare
    bare  constant boolean := exists (select from corrective_action
                                      where site_id = new.site_id and state = 'OPEN' and not workers_protected);
    fixed constant boolean := exists (select from corrective_action
                                      where site_id = new.site_id and state = 'AWAITING_MEASUREMENT');
    -- One probe of the index for each half, since a survey may open thousands of actions.
    due   constant date := (select min((select min(due_on) from corrective_action
                                        where site_id = new.site_id and state = 'OPEN' and workers_protected = half))
                            from unnest(array [false, true]) half);
begin
    update site_status set unprotected = bare, fix_unmeasured = fixed, action_due_on = due
    where site_id = new.site_id and (unprotected, fix_unmeasured, action_due_on) is distinct from (bare, fixed, due);
    return null;
end $$;

create trigger copy_to_status after insert or update on corrective_action
    for each row execute function copy_actions();


-- As the owner, since a lab sees neither the status nor the orders of other labs.
create function copy_orders() returns trigger
    language plpgsql security definer set search_path = public, pg_temp as $$
declare
    visit constant date := (select min(planned_on) from measurement_order
                            where site_id = new.site_id and state in ('REQUESTED', 'ACCEPTED'));
begin
    update site_status set visit_on = visit where site_id = new.site_id and visit_on is distinct from visit;
    return null;
end $$;

create trigger copy_to_status after insert or update on measurement_order
    for each row execute function copy_orders();


-- == Searching for sites ==============================================================================================

create extension pg_trgm;
create extension btree_gin;

create index statuses_by_words on site_status
    using gin ((site_search || ' ' || employer_search) gin_trgm_ops, employer_id, province)
    with (gin_pending_list_limit = 256);

-- The sites in the caller's care that have each of the words. LIKE is not leakproof, so it can use no index under a
-- policy. This therefore runs as the owner and applies the reach itself; it gives only ids, whose rows are then read
-- under the policies.
create function sites_with_words(words text[], most integer) returns setof uuid
    language plpgsql stable security definer set search_path = public, pg_temp as $$
declare
    provinces constant text[] := array(select province from jurisdiction where authority_id = current_organisation());
    wanted    text := case cardinality(provinces) when 0 then 'employer_id = $1'
                                                  when 1 then 'province = $2[1]'
                                                  else 'province = any ($2)' end;
    word      text;
    run       text;
begin
    foreach word in array words loop
        wanted := wanted || format(' and strpos(site_search || '' '' || employer_search, %L) > 0', word);
        -- The index narrows by runs of three letters or digits, which need no escaping.
        for run in select (regexp_matches(word, '[a-z0-9]{3,}', 'g'))[1] loop
            wanted := wanted || format(' and site_search || '' '' || employer_search like %L', '%' || run || '%');
        end loop;
    end loop;
    return query execute format('select site_id from site_status where %s limit $3', wanted)
        using current_organisation(), provinces, most;
end $$;


-- == Tallies ==========================================================================================================
-- How many sites bear each mark. A row is a step: from its day on, the count is greater by its amount. A count is the
-- sum of the steps up to the day asked for, so a pass lapses at midnight with nothing written. Triggers only add rows,
-- and so never wait for each other; fold_tallies() merges them later and changes no sum.
--
-- Series    Counted for             Marks
-- EMPLOYER  an employer             situations and needs
-- PROVINCE  a province and kind     situations and concerns
-- QUARTERS  a province and kind     situations, from the periods; exact on a quarter's last day
-- YEARS     an employer's province  the sites that it had in a year; exact on a year's first day

create table tally (
    series      text not null,
    employer_id uuid,
    province    text,
    kind        text not null, -- of transmitter; '' for all sites
    mark        text not null,
    day         date not null,
    amount      bigint not null,
    folded      boolean not null default false
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 2000);

create index on tally (series, employer_id, day) include (province, mark, amount) where employer_id is not null;
create index on tally (series, province, kind, day) include (employer_id, mark, amount) where province is not null;
create index on tally (series, day);
create index unfolded_steps on tally (series, day) where not folded;

call force_row_security('tally');
call open_to_owner('tally');
grant select on tally to truongan_app;

create policy parties_read on tally for select
    using (employer_id = (select current_organisation())
        or province in (select province from jurisdiction where authority_id = current_organisation()));


-- The marks are named after the filters of the lists, and must count what those find. A null day is never.
create function situation_steps(exposure text, due_on date) returns table (mark text, day date, amount integer)
    language sql immutable
begin atomic
    values ('SITES', date '-infinity', 1),
           (exposure, '-infinity', 1),
           ('OVERDUE', due_on + 1, 1),
           ('LAPSED', case when exposure = 'COMPLIANT' then due_on + 1 end, 1),
           ('COMPLIANT', case when exposure = 'COMPLIANT' then due_on + 1 end, -1);
end;

create function need_steps(t site_status) returns table (mark text, day date, amount integer)
    language sql immutable
begin atomic
    values ('REGISTER', case when t.incomplete then date '-infinity' end, 1),
           ('MEASURING_AGAIN', case when t.next_step = 'MEASURING_AGAIN' then date '-infinity' end, 1),
           ('ORDER', case when t.next_step = 'ORDER' then t.next_due_on + 1 end, 1);
end;

create function concern_steps(t site_status) returns table (mark text, day date, amount integer)
    language sql immutable
begin atomic
    values ('WORKERS_EXPOSED', date '-infinity', t.exposed_workers),
           ('UNPROTECTED', case when t.unprotected then date '-infinity' end, 1),
           ('OVERDUE_ACTION', t.action_due_on + 1, 1),
           ('OVERDUE_MEASUREMENT', case when t.due_reason <> 'NEVER_MEASURED' then t.next_due_on + 1 end, 1),
           ('NEVER_MEASURED', case when t.due_reason = 'NEVER_MEASURED' then date '-infinity' end, 1),
           ('DECLARED', case when t.declared then date '-infinity' end, 1),
           ('ANY', case when t.severity < 3 or t.unprotected or t.due_reason = 'NEVER_MEASURED' then date '-infinity'
                        else least(t.next_due_on, t.action_due_on, t.directive_due_on) + 1 end, 1);
end;

create function steps_of(t site_status) returns setof tally
    language sql immutable
begin atomic
    select 'EMPLOYER', t.employer_id, null, '', step.*, false
    from (select mark, day, amount::bigint from situation_steps(t.exposure, t.next_due_on)
          union all
          select * from need_steps(t)) step
    union all
    select 'PROVINCE', null, t.province, kind, step.*, false
    from unnest(array [''] || t.kinds::text[]) kind,
         (select * from situation_steps(t.exposure, t.next_due_on) union all select * from concern_steps(t)) step
    union all
    select 'YEARS', t.employer_id, t.province, '', 'SITES', date_trunc('year', moment)::date, amount, false
    from (values (t.first_on::timestamp, 1), (t.retired_on + interval '1 year', -1)) step (moment, amount);
end;

create function steps_of(p status_period) returns setof tally
    language sql immutable
begin atomic
    select 'QUARTERS', null::uuid, p.province, kind, step.mark,
           (date_trunc('quarter', edge.day::timestamp) + interval '3 months')::date - 1,
           (edge.sign * step.amount)::bigint, false
    from unnest(array [''] || p.kinds::text[]) kind,
         situation_steps(p.exposure, p.next_due_on) step,
         lateral (values (greatest(step.day, p.from_on), 1), (p.until_on, -1)) edge (day, sign)
    where step.day < coalesce(p.until_on, 'infinity');
end;


-- A row that did not exist, or no longer does, has no site.
create function keep_tallies() returns trigger
    language plpgsql security definer set search_path = public, pg_temp as $$
begin
    insert into tally (series, employer_id, province, kind, mark, day, amount)
    select series, employer_id, province, kind, mark, day, sum(sign * amount)
    from (select *, 1 as sign from steps_of(new) where new.site_id is not null
          union all
          select *, -1 from steps_of(old) where old.site_id is not null) step
    where day is not null
    group by series, employer_id, province, kind, mark, day
    having sum(sign * amount) <> 0;
    return null;
end $$;

create trigger keep_tallies after insert or update or delete on site_status
    for each row execute function keep_tallies();
create trigger keep_tallies after insert or update or delete on status_period
    for each row execute function keep_tallies();


-- Merges the steps of each day, and all those before the first day that will still be asked for.
create function fold_tallies(folded_series text, first_day date) returns void
    language plpgsql security definer set search_path = public, pg_temp as $$
declare
    days constant date[] := array(
        select day from tally where series = folded_series and not folded
        union
        select unnest(array [day, '-infinity']) from tally
        where series = folded_series and day > '-infinity' and day < first_day);
begin
    with taken as (delete from tally where series = folded_series and day = any (days) returning *)
    insert into tally
    select series, employer_id, province, kind, mark, case when day < first_day then '-infinity' else day end as since,
           sum(amount), true
    from taken
    group by series, employer_id, province, kind, mark, since
    having sum(amount) <> 0;
end $$;

-- For whoever has loaded statuses with the triggers off.
create procedure recount_tallies()
    language plpgsql as $$
begin
    truncate tally;
    insert into tally
    select series, employer_id, province, kind, mark, day, sum(amount), true
    from (select step.* from site_status t, steps_of(t) step
          union all
          select step.* from status_period p, steps_of(p) step) step
    where day is not null
    group by series, employer_id, province, kind, mark, day
    having sum(amount) <> 0
    order by series, employer_id, province, kind, day;
end $$;


-- == Declarations and attachments =====================================================================================
-- What an employer states on its own word, and the files that it keeps with a site.

create table declaration (
    id             uuid primary key,
    employer_id    uuid not null,
    site_id        uuid not null,
    kind           text not null check (kind in ('RESTRICTION', 'RETIREMENT')),
    part           text not null check (part in ('SITE', 'TRANSMITTER', 'POINT')),
    subject_id     uuid not null,
    label          text not null,
    reason         text not null,
    limits         jsonb not null, -- of a restriction: the minutes at each point, before and after
    made_on        date not null,
    made_by        text not null,
    recorded       bigint not null,
    state          text not null check (state in ('STANDS', 'ENDED', 'REJECTED')),
    ended_on       date,
    ended_recorded bigint,
    rejection      text,
    check ((state = 'STANDS') = (ended_on is null)),
    foreign key (employer_id, site_id) references site (employer_id, id)
);

create index on declaration (site_id);
create unique index retired_once on declaration (site_id, subject_id) where kind = 'RETIREMENT' and state = 'STANDS';


create table attachment (
    id          uuid primary key,
    employer_id uuid not null,
    site_id     uuid not null,
    purpose     text not null check (purpose in ('DOCUMENT', 'EVIDENCE', 'OUTSIDE_REPORT', 'ANSWER')),
    subject_id  uuid not null, -- the site, transmitter, action, survey or directive
    name        text not null,
    note        text,
    search      text not null,
    bytes       integer not null,
    sha256      text not null,
    content     bytea not null,
    added_by    text not null,
    added_at    timestamptz not null,
    foreign key (employer_id, site_id) references site (employer_id, id)
);

create index on attachment (site_id, subject_id);


call force_row_security('declaration');
grant select, insert, update (state, ended_on, ended_recorded, rejection) on declaration to truongan_app;

create policy parties_read on declaration for select
    using (employer_id = current_organisation()
        or site_id = (select confined_site())
        or exists (select from overseen_site where id = declaration.site_id));

create policy employer_declares on declaration for insert
    with check (employer_id = current_organisation() and state = 'STANDS');

create policy employer_ends on declaration for update
    using (employer_id = current_organisation() and state = 'STANDS')
    with check (employer_id = current_organisation() and state = 'ENDED');

create policy authority_rejects on declaration for update
    using (site_id = (select reviewed_site()) and state = 'STANDS')
    with check (site_id = (select reviewed_site()) and state = 'REJECTED');


call force_row_security('attachment');
grant select, insert, delete on attachment to truongan_app;

create policy employer_manages on attachment
    using (employer_id = current_organisation());

create policy authority_reads on attachment for select
    using (exists (select from overseen_site where id = attachment.site_id));

-- A result or an answer to an authority rests on its files, so those stay.
create policy only_own_papers_are_removed on attachment as restrictive for delete
    using (purpose in ('DOCUMENT', 'EVIDENCE'));
