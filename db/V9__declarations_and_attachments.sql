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
