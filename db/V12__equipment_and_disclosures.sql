-- What an employer owes its workers: protective equipment, and word of the results.

create table equipment_issue (
    id          uuid primary key,
    employer_id uuid not null,
    site_id     uuid not null,
    worker      text not null,
    job         text,
    kind        text not null check (kind in ('SUIT', 'GLOVES', 'BOOTS', 'GOGGLES', 'HOOD', 'MONITOR', 'OTHER')),
    model       text,
    quantity    integer not null check (quantity > 0),
    issued_on   date not null,
    replace_by  date not null check (replace_by > issued_on),
    state       text not null check (state in ('IN_USE', 'REPLACED', 'RETURNED', 'VOIDED')),
    ended_on    date,
    end_reason  text,
    replaces    uuid,
    search      text not null,
    recorded_by text not null,
    version     integer not null,
    check ((state = 'IN_USE') = (ended_on is null)),
    unique (site_id, id),
    foreign key (employer_id, site_id) references site (employer_id, id),
    foreign key (site_id, replaces) references equipment_issue (site_id, id)
);

create index on equipment_issue (employer_id, state, replace_by);
create unique index replaced_once on equipment_issue (site_id, replaces) where state <> 'VOIDED';


alter table survey add unique (site_id, id);

-- That workers were told of one survey. A revision is another survey, and so has to be told of again.
create table disclosure (
    id          uuid primary key,
    employer_id uuid not null,
    site_id     uuid not null,
    survey_id   uuid not null,
    batch_id    uuid not null, -- shared by all that one form recorded
    told_on     date not null,
    method      text not null check (method in ('POSTED', 'MEETING', 'WRITTEN', 'ELECTRONIC')),
    workers     integer check (workers > 0),
    note        text,
    search      text not null,
    recorded_by text not null,
    recorded_at timestamptz not null,
    void_reason text,
    unique (employer_id, batch_id, survey_id),
    foreign key (employer_id, site_id) references site (employer_id, id),
    foreign key (site_id, survey_id) references survey (site_id, id)
);

create index on disclosure (site_id, survey_id);


-- No grant to delete: an entry made by mistake is voided, and stays in sight.
call force_row_security('equipment_issue');
grant select, insert, update on equipment_issue to truongan_app;

create policy employer_manages on equipment_issue
    using (employer_id = current_organisation());

create policy authority_reads on equipment_issue for select
    using (exists (select from overseen_site where id = equipment_issue.site_id));


call force_row_security('disclosure');
grant select, insert, update (void_reason) on disclosure to truongan_app;

create policy employer_manages on disclosure
    using (employer_id = current_organisation());

create policy authority_reads on disclosure for select
    using (exists (select from overseen_site where id = disclosure.site_id));
