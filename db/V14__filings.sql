-- Yearly reports as they were submitted. Each submission is a row, so earlier versions stay.

create table filing (
    id           uuid primary key,
    filer_id     uuid not null references organisation,
    filer_kind   text not null check (filer_kind in ('EMPLOYER', 'LAB')),
    filer_name   text not null, -- a copy: an authority keeps a report after it has lost sight of its filer
    search       text not null,
    province     text not null,
    year         integer not null,
    number       integer not null check (number > 0),
    late         boolean not null, -- of the first version, and carried on to the later ones
    note         text,
    figures      jsonb not null,
    pdf          bytea not null,
    xlsx         bytea not null,
    submitted_by text not null,
    submitted_at timestamptz not null,
    state        text not null check (state in ('SUBMITTED', 'ACCEPTED', 'RETURNED')),
    decider_id   uuid references organisation,
    decider_name text,
    decided_at   timestamptz,
    reason       text,
    check ((state = 'SUBMITTED') = (decider_id is null)),
    check (state <> 'RETURNED' or reason is not null),
    unique (filer_id, year, province, number)
);

create index on filing (province, year);


-- Only the decision can be written later, and only once: the files and figures are frozen.
call force_row_security('filing');
grant select, insert, update (state, decider_id, decider_name, decided_at, reason) on filing to truongan_app;

create policy parties_read on filing for select
    using (filer_id = current_organisation()
        or province in (select province from jurisdiction where authority_id = current_organisation()));

create policy filer_submits on filing for insert
    with check (filer_id = current_organisation() and state = 'SUBMITTED');

create policy authority_decides on filing for update
    using (state = 'SUBMITTED'
        and province in (select province from jurisdiction where authority_id = current_organisation()))
    with check (decider_id = current_organisation());


create policy decider_tells_filer on event for insert
    with check (actor_organisation_id = current_organisation()
        and site_id is null
        and kind in ('YEARLY_REPORT_ACCEPTED', 'YEARLY_REPORT_RETURNED')
        and exists (select from filing f
                    where f.id = event.record_id
                      and f.filer_id = event.organisation_id
                      and f.decider_id = current_organisation()));
