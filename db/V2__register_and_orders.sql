-- The employer's register of sites, transmitters and points, and the orders that open it to a lab.
--
-- Foreign keys ignore policies, so each one carries the employer: no row can hang on another tenant's.


-- == The register and orders ==========================================================================================
-- Orders facts of one day by when they were recorded.
create sequence recording_order;
grant usage on recording_order to truongan_app;


create table site (
    id             uuid primary key,
    employer_id    uuid not null references organisation,
    code           text, -- the employer's own
    code_key       text, -- the code as it is compared
    name           text not null,
    province       text not null,
    address        text not null,
    search         text not null,
    months_between integer check (months_between between 1 and 12), -- the employer's own interval
    registered_on  date not null,
    retired_on     date,
    version        integer not null,
    unique (employer_id, id)
);

create index on site (province);
create index on site (employer_id, province) include (id);
create index retired_sites on site (id) include (employer_id, province) where retired_on is not null;
create unique index one_site_of_a_code on site (employer_id, code_key) where code_key is not null;


create table transmitter (
    id            uuid primary key,
    employer_id   uuid not null,
    site_id       uuid not null,
    name          text not null,
    kind          text not null,
    from_mhz      double precision not null,
    to_mhz        double precision not null check (to_mhz >= from_mhz),
    power_watts   double precision not null check (power_watts > 0),
    in_service_on date,
    registered_on date not null,
    recorded      bigint not null,
    retired_on    date,
    version       integer not null,
    unique (site_id, id),
    foreign key (employer_id, site_id) references site (employer_id, id)
);


create table point (
    id              uuid primary key,
    employer_id     uuid not null,
    site_id         uuid not null,
    name            text not null,
    name_key        text not null, -- the name as it is compared with a lab's file
    search          text not null,
    minutes_per_day integer check (minutes_per_day between 1 and 1440),
    workers         integer check (workers >= 0),
    zone            text check (zone in ('NEAR', 'FAR')),
    job             text,
    registered_on   date not null,
    recorded        bigint not null,
    retired_on      date,
    provisional     boolean not null, -- a survey added it, and its employer has not edited it
    unfounded       boolean not null, -- it was provisional, and no survey that stands has it
    version         integer not null,
    unique (site_id, id),
    foreign key (employer_id, site_id) references site (employer_id, id)
);

create unique index one_point_of_a_name on point (site_id, name_key) where not unfounded;


-- Which transmitters reach which points.
create table reach (
    site_id        uuid not null,
    point_id       uuid not null,
    transmitter_id uuid not null,
    primary key (point_id, transmitter_id),
    foreign key (site_id, point_id) references point (site_id, id),
    foreign key (site_id, transmitter_id) references transmitter (site_id, id)
);


-- Each edit that bears on a status or a due date. The subject is the site, a transmitter or a point.
create table register_change (
    recorded    bigint primary key,
    employer_id uuid not null,
    site_id     uuid not null,
    subject_id  uuid not null,
    before      jsonb not null,
    after       jsonb not null,
    changed_on  date not null,
    foreign key (employer_id, site_id) references site (employer_id, id)
);

create index on register_change (site_id);


-- The names are copies: a lab keeps its orders after it has lost sight of the site.
create table measurement_order (
    id            uuid primary key,
    employer_id   uuid not null,
    site_id       uuid not null,
    lab_id        uuid not null references organisation,
    employer_name text not null,
    site_name     text not null,
    site_address  text not null,
    lab_name      text not null,
    search        text not null,
    planned_on    date not null,
    note          text,
    state         text not null
        check (state in ('REQUESTED', 'ACCEPTED', 'REVISING', 'COMPLETED', 'DECLINED', 'CANCELLED')),
    reason        text, -- why it was declined, or is being revised
    placed_at     timestamptz not null,
    unique (id, lab_id, employer_id, site_id),
    foreign key (employer_id, site_id) references site (employer_id, id)
);

create index on measurement_order (lab_id, planned_on);
create index on measurement_order (employer_id, planned_on);
create index on measurement_order (site_id);
create index open_orders_of_employer on measurement_order (employer_id, planned_on, placed_at, id)
    include (lab_id, state) where state in ('REQUESTED', 'ACCEPTED', 'REVISING');
create index open_orders_of_lab on measurement_order (lab_id, planned_on, placed_at, id)
    include (employer_id, site_id, state) where state in ('REQUESTED', 'ACCEPTED', 'REVISING');
create index orders_placed_together on measurement_order (lab_id, placed_at);


-- The sites in the caller's provinces; none unless it is an authority.
create view overseen_site with (security_invoker) as
select id, employer_id
from site
where province in (select province from jurisdiction where authority_id = current_organisation());

grant select on overseen_site to truongan_app;


create function named_site() returns uuid
    language sql stable
    return nullif(current_setting('truongan.site', true), '')::uuid;

-- The one site that a lab's issuing or withdrawing step is confined to. Naming a site is not enough:
-- the lab must hold an order for it.
-- Nearly every statement asks, so it is not plain SQL, whose body would be planned afresh for each.
create function confined_site() returns uuid
    language plpgsql stable as $$
begin
    if named_site() is null then
        return null;
    end if;
    return (select site_id
            from measurement_order
            where site_id = named_site() and lab_id = current_organisation() and state not in ('DECLINED', 'CANCELLED')
            limit 1);
end $$;

-- The same for an authority's step, such as a rejection, which has to replay a site that it oversees.
create function reviewed_site() returns uuid
    language plpgsql stable as $$
begin
    if named_site() is null then
        return null;
    end if;
    return (select id from overseen_site where id = named_site());
end $$;


call force_row_security('measurement_order');
grant select, insert, update (state, reason, planned_on) on measurement_order to truongan_app;

create policy employer_manages on measurement_order
    using (employer_id = (select current_organisation()));

create policy lab_reads on measurement_order for select
    using (lab_id = (select current_organisation()));

create policy lab_updates on measurement_order for update
    using (lab_id = current_organisation() and state not in ('DECLINED', 'CANCELLED'))
    with check (lab_id = current_organisation());


call force_row_security('site');
grant select, insert, update on site to truongan_app;

create policy employer_manages on site
    using (employer_id = current_organisation());

create policy authority_reads on site for select
    using (province in (select province from jurisdiction where authority_id = current_organisation()));

create policy lab_reads on site for select
    using (id = (select confined_site())
        or id in (select site_id
                  from measurement_order
                  where lab_id = current_organisation() and state in ('REQUESTED', 'ACCEPTED', 'REVISING')));

create policy rejecting_restores on site for update
    using (id = (select reviewed_site()));


-- Whoever may read a site may read its register.
call force_row_security('transmitter');
grant select, insert, update on transmitter to truongan_app;

create policy employer_manages on transmitter
    using (employer_id = current_organisation());

create policy read_with_site on transmitter for select
    using (exists (select from site where site.id = transmitter.site_id));

create policy rejecting_restores on transmitter for update
    using (site_id = (select reviewed_site()));


call force_row_security('point');
grant select, insert, update on point to truongan_app;

create policy employer_manages on point
    using (employer_id = current_organisation());

create policy read_with_site on point for select
    using (exists (select from site where site.id = point.site_id));

create policy issuing_adds on point for insert
    with check (provisional and site_id = (select confined_site()));

create policy issuing_mends on point for update
    using (provisional and site_id = (select confined_site()));

create policy rejecting_restores on point for update
    using (site_id = (select reviewed_site()));


call force_row_security('reach');
grant select, insert, delete on reach to truongan_app;

create policy employer_manages on reach
    using (exists (select from site where site.id = reach.site_id and employer_id = current_organisation()));

create policy read_with_site on reach for select
    using (exists (select from site where site.id = reach.site_id));


call force_row_security('register_change');
grant select, insert on register_change to truongan_app;

create policy employer_manages on register_change
    using (employer_id = current_organisation());

create policy others_read on register_change for select
    using (site_id = (select confined_site())
        or exists (select from overseen_site where id = register_change.site_id));


-- Whoever may read a site may read its employer. Each way there has its own index, so none reads 20,000 sites to tell.
create policy lab_reads_clients on organisation for select
    using (id in (select employer_id
                  from measurement_order
                  where lab_id = current_organisation() and state in ('REQUESTED', 'ACCEPTED', 'REVISING')
                  union all
                  select employer_id from measurement_order where site_id = (select confined_site())));

create policy authority_finds_employers on organisation for select
    using (exists (select from site
                   where employer_id = organisation.id
                     and province = any (array(select province from jurisdiction
                                               where authority_id = current_organisation()))
                   offset 0));

-- An order is between its two parties, and so are its events.
create policy authority_reads on event for select
    using (not starts_with(kind, 'ORDER_')
           and exists (select from overseen_site where overseen_site.id = event.site_id));

create policy lab_records on event for insert
    with check (actor_organisation_id = current_organisation()
        and exists (select from measurement_order o
                    where o.site_id = event.site_id
                      and o.employer_id = event.organisation_id
                      and o.lab_id = current_organisation()));

create policy authority_records on event for insert
    with check (actor_organisation_id = current_organisation()
        and exists (select from overseen_site where id = event.site_id and employer_id = event.organisation_id));


-- == Imports ==========================================================================================================
-- A spreadsheet on its way into an employer's register, and the changes that its preview found.

create table register_import (
    id          uuid primary key,
    employer_id uuid not null references organisation,
    file_name   text not null,
    content     bytea not null, -- emptied once it is applied
    sent_at     timestamptz not null,
    doubts      jsonb not null,
    answers     jsonb not null,
    summary     jsonb, -- null while it waits for answers
    applied_at  timestamptz,
    unique (employer_id, id)
);


create table import_line (
    import_id   uuid not null,
    number      integer not null,
    employer_id uuid not null,
    outcome     text not null,
    part        text not null,
    cautions    text not null,
    urgency     integer not null,
    search      text not null,
    change      jsonb not null,
    primary key (import_id, number),
    foreign key (employer_id, import_id) references register_import (employer_id, id) on delete cascade
);


call force_row_security('register_import');
grant select, insert, update (content, doubts, answers, summary, applied_at), delete on register_import to truongan_app;

create policy employer_manages on register_import
    using (employer_id = current_organisation());


call force_row_security('import_line');
grant select, insert, delete on import_line to truongan_app;

create policy employer_manages on import_line
    using (employer_id = current_organisation());
