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
-- It repeats the site's province and kinds of transmitter, so that a country's figures take one scan and no join.
create table site_status (
    site_id         uuid primary key,
    employer_id     uuid not null,
    province        text not null,
    kinds           varchar[] not null,
    exposure        text not null
        check (exposure in ('EXCEEDED', 'INCONCLUSIVE', 'NOT_MEASURED', 'COMPLIANT', 'INACTIVE')),
    declared        boolean not null,
    next_due_on     date,
    due_reason      text,
    exposed_workers integer not null,
    incomplete      boolean not null, -- it has no transmitters, or one that reaches no point
    foreign key (employer_id, site_id) references site (employer_id, id)
);

create index on site_status (employer_id, next_due_on);
create index on site_status (province);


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
    unique (site_id, id),
    foreign key (employer_id, site_id) references site (employer_id, id),
    foreign key (site_id, point_id) references point (site_id, id),
    -- Deferred, since one replay may close an action and open the next.
    constraint one_open_action_for_a_point exclude (point_id with =)
        where (state in ('OPEN', 'AWAITING_MEASUREMENT')) deferrable initially deferred
);

create index on corrective_action (employer_id, state);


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
    using (employer_id = current_organisation() or site_id in ((select confined_site()), (select reviewed_site())));

create policy authority_reads on site_status for select
    using (province in (select province from jurisdiction where authority_id = current_organisation()));


call force_row_security('corrective_action');
grant select, insert, update on corrective_action to truongan_app;

create policy replay_keeps on corrective_action
    using (employer_id = current_organisation() or site_id in ((select confined_site()), (select reviewed_site())));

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
