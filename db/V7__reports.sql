-- The report printed when a survey is issued, and the little that anyone with its code may learn of it.

create function presented_report_code() returns text
    language sql stable
    return nullif(current_setting('truongan.report_code', true), '');


create table issued_report (
    survey_id uuid primary key,
    lab_id    uuid not null,
    year      integer not null,
    serial    integer not null check (serial > 0),
    tally     jsonb not null, -- how many points got each verdict
    pdf       bytea not null,
    unique (lab_id, year, serial),
    foreign key (survey_id, lab_id) references survey (id, lab_id)
);


-- A table of its own, because a policy opens whole rows and the survey's row names the site.
-- The cascade copies each change of the survey's state, so the two cannot disagree and nobody needs a right to update.
alter table survey add unique (id, verdict, state);

create table report_check (
    code_hash text primary key,
    survey_id uuid not null unique references issued_report,
    number    text not null,
    lab_name  text not null,
    issued_on date not null,
    verdict   text not null,
    state     text not null,
    foreign key (survey_id, verdict, state) references survey (id, verdict, state) on update cascade
);


-- No grant to update or delete: a report stays as it was issued.
call force_row_security('issued_report');
grant select, insert on issued_report to truongan_app;

create policy read_with_survey on issued_report for select
    using (exists (select from survey where survey.id = issued_report.survey_id));

create policy lab_adds_on_issue on issued_report for insert
    with check (exists (select from survey
                        where survey.id = survey_id and survey.lab_id = current_organisation()
                          and state = 'ISSUED' and order_id is not null));


call force_row_security('report_check');
grant select, insert on report_check to truongan_app;

create policy holder_reads on report_check for select
    using (code_hash = presented_report_code());

create policy lab_adds on report_check for insert
    with check (exists (select from survey where survey.id = survey_id and survey.lab_id = current_organisation()));
