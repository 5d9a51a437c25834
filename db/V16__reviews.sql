-- What authorities do about a site. Reviews stay with the site, so its next authority takes them over.

create table review (
    id              uuid primary key,
    employer_id     uuid not null,
    site_id         uuid not null,
    authority_id    uuid not null references organisation,
    authority_name  text not null,
    kind            text not null
        check (kind in ('ACCEPTANCE', 'INFORMATION', 'MEASURE_AGAIN', 'MEASURE_MORE_OFTEN', 'FIX')),
    text            text not null,
    search          text not null,
    months          integer check ((months is not null) = (kind = 'MEASURE_MORE_OFTEN')),
    deadline        date check ((deadline is null) = (kind = 'ACCEPTANCE')),
    issued_on       date not null,
    issued_by       text not null,
    recorded        bigint not null,
    state           text not null check (state in ('WAITING', 'ANSWERED', 'CLOSED')),
    lifted_on       date, -- when it ceased to bear on due dates
    lifted_recorded bigint,
    unique (site_id, id),
    foreign key (employer_id, site_id) references site (employer_id, id)
);

create index on review (employer_id, state);


-- An employer has to mark a directive as answered, and may change nothing else of it.
create function keep_directive() returns trigger
    language plpgsql as $$
begin
    if old.state = 'WAITING' and new.state = 'ANSWERED' and to_jsonb(old) - 'state' = to_jsonb(new) - 'state' then
        return new;
    end if;
    raise exception 'Directive % is frozen for its employer: it can only be answered', old.id;
end $$;

create trigger employer_only_answers
    before update on review
    for each row when (old.employer_id = current_organisation())
    execute function keep_directive();


create table review_message (
    id           uuid primary key,
    employer_id  uuid not null,
    site_id      uuid not null,
    review_id    uuid not null,
    kind         text not null check (kind in ('ANSWER', 'RETURN', 'CLOSURE', 'LIFTING')),
    text         text not null,
    author       text not null,
    organisation text not null,
    sent_at      timestamptz not null,
    foreign key (employer_id, site_id) references site (employer_id, id),
    foreign key (site_id, review_id) references review (site_id, id)
);

create index on review_message (site_id, review_id);


create table internal_note (
    id           uuid primary key,
    authority_id uuid not null references organisation,
    site_id      uuid not null references site,
    text         text not null,
    author       text not null,
    written_at   timestamptz not null
);

create index on internal_note (authority_id, site_id);


-- Keeps a site's history to one line for each officer and day, however many pages were read.
create table dossier_visit (
    site_id      uuid not null references site,
    authority_id uuid not null references organisation,
    subject      text not null,
    day          date not null,
    primary key (authority_id, site_id, subject, day)
);


-- All that an authority keeps of a site that has left its provinces: what it knew on that day.
create table site_move (
    id            uuid primary key,
    employer_id   uuid not null,
    site_id       uuid not null,
    site_name     text not null,
    employer_name text not null,
    search        text not null,
    from_province text not null,
    to_province   text not null,
    exposure      text not null,
    moved_at      timestamptz not null,
    foreign key (employer_id, site_id) references site (employer_id, id)
);


call force_row_security('review');
grant select, insert, update (state, deadline, lifted_on, lifted_recorded) on review to truongan_app;

create policy parties_read on review for select
    using (employer_id = current_organisation()
        or site_id = (select confined_site())
        or exists (select from overseen_site where id = review.site_id));

create policy authority_issues on review for insert
    with check (authority_id = current_organisation() and site_id = (select reviewed_site()));

create policy parties_update on review for update
    using (employer_id = current_organisation() or site_id = (select reviewed_site()));


call force_row_security('review_message');
grant select, insert on review_message to truongan_app;

create policy parties_read on review_message for select
    using (employer_id = current_organisation() or exists (select from overseen_site where id = review_message.site_id));

create policy parties_write on review_message for insert
    with check (case when kind = 'ANSWER' then employer_id = current_organisation()
                     else site_id = (select reviewed_site()) end);


call force_row_security('internal_note');
grant select, insert on internal_note to truongan_app;

create policy authority_keeps on internal_note
    using (authority_id = current_organisation())
    with check (authority_id = current_organisation()
        and exists (select from overseen_site where id = internal_note.site_id));


call force_row_security('dossier_visit');
grant select, insert on dossier_visit to truongan_app;

create policy authority_keeps on dossier_visit
    using (authority_id = current_organisation())
    with check (authority_id = current_organisation()
        and exists (select from overseen_site where id = dossier_visit.site_id));


call force_row_security('site_move');
grant select, insert on site_move to truongan_app;

create policy employer_records on site_move
    using (employer_id = current_organisation());

create policy both_authorities_read on site_move for select
    using (exists (select from jurisdiction
                   where authority_id = current_organisation() and province in (from_province, to_province)));
