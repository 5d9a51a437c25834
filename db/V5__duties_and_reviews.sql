-- What employers and labs owe to workers and authorities, and what authorities do in turn.


-- == Equipment and disclosures ========================================================================================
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

create index on equipment_issue (employer_id, state, replace_by) include (site_id);
create unique index replaced_once on equipment_issue (site_id, replaces) where state <> 'VOIDED';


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


-- The surveys that stand and that nobody was told of: few, among the many of all the years.
create table untold_survey (
    survey_id   uuid primary key,
    employer_id uuid not null,
    site_id     uuid not null,
    severity    integer not null,
    measured_on date not null,
    foreign key (site_id, survey_id) references survey (site_id, id)
);

create index on untold_survey (employer_id, severity, measured_on desc) include (site_id, survey_id);
create index on untold_survey (site_id);

call force_row_security('untold_survey');
call open_to_owner('untold_survey');
call open_to_owner('survey');
call open_to_owner('disclosure');
grant select on untold_survey to truongan_app;

create policy parties_read on untold_survey for select
    using (employer_id = (select current_organisation())
        or exists (select from overseen_site where id = untold_survey.site_id));

create function keep_untold_surveys() returns trigger
    language plpgsql security definer set search_path = public, pg_temp as $$
declare
    changed uuid;
begin
    if tg_table_name = 'survey' then
        changed := new.id;
    else
        changed := new.survey_id;
    end if;
    delete from untold_survey where survey_id = changed;
    insert into untold_survey
    select id, employer_id, site_id,
           case verdict when 'EXCEEDED' then 0 when 'INCONCLUSIVE' then 1 else 2 end, measured_on
    from survey v
    where id = changed and state = 'ISSUED'
      and not exists (select from disclosure where site_id = v.site_id and survey_id = v.id and void_reason is null);
    return null;
end $$;

create trigger keep_untold after update on survey
    for each row when (old.state <> new.state) execute function keep_untold_surveys();
create trigger keep_untold after insert or update on disclosure
    for each row execute function keep_untold_surveys();


-- No grant to delete: an entry made by mistake is voided, and stays in sight.
call force_row_security('equipment_issue');
grant select, insert, update on equipment_issue to truongan_app;

create policy employer_manages on equipment_issue
    using (employer_id = (select current_organisation()));

create policy authority_reads on equipment_issue for select
    using (exists (select from overseen_site where id = equipment_issue.site_id));


call force_row_security('disclosure');
grant select, insert, update (void_reason) on disclosure to truongan_app;

create policy employer_manages on disclosure
    using (employer_id = current_organisation());

create policy authority_reads on disclosure for select
    using (exists (select from overseen_site where id = disclosure.site_id));


-- == Yearly reports ===================================================================================================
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
create index filings_to_decide on filing (submitted_at, id) where state = 'SUBMITTED';
create index returned_filings on filing (filer_id) where state = 'RETURNED';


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


-- == Reviews ==========================================================================================================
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

create index on review (employer_id, state, deadline, recorded desc) include (site_id, kind);
create index answered_directives on review (deadline, recorded desc) where state = 'ANSWERED';


create function copy_directives() returns trigger
    language plpgsql as $$
declare
    due constant date := (select min(deadline) from review where site_id = new.site_id and state = 'WAITING');
begin
    update site_status set directive_due_on = due where site_id = new.site_id and directive_due_on is distinct from due;
    return null;
end $$;

create trigger copy_to_status after insert or update on review
    for each row execute function copy_directives();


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
    using (employer_id = (select current_organisation())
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
