-- Results that an employer enters for a lab that is not on the portal, and what signals to an authority rest on.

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


-- What signals need to know of a survey's readings. It is worked out once, at issue.
create table survey_trait (
    survey_id       uuid primary key,
    lab_id          uuid not null,
    site_id         uuid not null,
    readings_digest text,             -- null where the values are too few or too plain to mean anything
    just_under      integer not null, -- how many points lie just under their limit
    just_over       integer not null,
    foreign key (survey_id, lab_id, site_id) references survey (id, lab_id, site_id)
);

-- A survey's row is wide. These hold all that the rules and the policies read, so that most rows are never fetched.
create index surveys_by_issue on survey (issued_at)
    include (id, lab_id, employer_id, site_id, state, withdrawn_at, superseded_at);
create index withdrawn_entries on survey (withdrawn_at) where order_id is null;
create index traits_by_digest on survey_trait (readings_digest) include (site_id, survey_id);
create index traits_near_the_limit on survey_trait (survey_id) include (site_id, just_under, just_over)
    where just_under > 0 or just_over > 0;


call force_row_security('survey_trait');
grant select, insert on survey_trait to truongan_app;

create policy issuing_adds on survey_trait for insert
    with check (lab_id = current_organisation());

create policy authority_reads on survey_trait for select
    using (exists (select from overseen_site where id = survey_trait.site_id));
