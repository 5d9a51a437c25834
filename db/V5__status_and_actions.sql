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
create table site_status (
    site_id     uuid primary key,
    employer_id uuid not null,
    exposure    text not null check (exposure in ('EXCEEDED', 'INCONCLUSIVE', 'NOT_MEASURED', 'COMPLIANT')),
    next_due_on date not null,
    foreign key (employer_id, site_id) references site (employer_id, id)
);


create table corrective_action (
    id                uuid primary key,
    employer_id       uuid not null,
    site_id           uuid not null,
    point_id          uuid not null,
    state             text not null check (state in ('OPEN', 'AWAITING_MEASUREMENT', 'CLOSED', 'CANCELLED')),
    causes            bigint[] not null, -- the facts that found the point exceeded, by their recording order
    finding           jsonb not null,    -- the latest of them, explained
    opened_on         date not null,
    closed_on         date,
    closing_survey_id uuid references survey,
    unique (site_id, id),
    foreign key (employer_id, site_id) references site (employer_id, id),
    foreign key (site_id, point_id) references point (site_id, id),
    -- Deferred, since one replay may close an action and open the next.
    constraint one_open_action_for_a_point exclude (point_id with =)
        where (state in ('OPEN', 'AWAITING_MEASUREMENT')) deferrable initially deferred
);

create index on corrective_action (employer_id, state);


create table fix (
    id          uuid primary key,
    employer_id uuid not null,
    site_id     uuid not null,
    action_id   uuid not null,
    description text not null,
    done_on     date not null,
    recorded    bigint not null,
    recorded_by text not null,
    foreign key (employer_id, site_id) references site (employer_id, id),
    foreign key (site_id, action_id) references corrective_action (site_id, id)
);

create index on fix (site_id, action_id);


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


call force_row_security('site_status');
grant select, insert, update on site_status to truongan_app;

create policy replay_keeps on site_status
    using (employer_id = current_organisation() or site_id = (select confined_site()));

create policy authority_reads on site_status for select
    using (exists (select from overseen_site where id = site_status.site_id));


call force_row_security('corrective_action');
grant select, insert, update on corrective_action to truongan_app;

create policy replay_keeps on corrective_action
    using (employer_id = current_organisation() or site_id = (select confined_site()));

create policy authority_reads on corrective_action for select
    using (exists (select from overseen_site where id = corrective_action.site_id));


call force_row_security('fix');
grant select, insert on fix to truongan_app;

create policy employer_manages on fix
    using (employer_id = current_organisation());

create policy read_with_action on fix for select
    using (exists (select from corrective_action where corrective_action.id = fix.action_id));
