-- What helps a lab's files to read: uploads that wait for an answer, and the headings that it has explained.
-- As in a survey, lab_id is an employer's own id where it enters the result of a lab that is not on the portal.

create table held_upload (
    id        uuid primary key,
    lab_id    uuid not null references organisation,
    order_id  uuid references measurement_order,
    site_id   uuid,
    visit     jsonb not null, -- the date, the lab, and the instrument or the report's number
    held_at   timestamptz not null,
    survey_id uuid references survey on delete cascade, -- set once the files have read
    check ((order_id is null) <> (site_id is null)),
    foreign key (lab_id, site_id) references site (employer_id, id)
);

create index on held_upload (lab_id);


create table held_file (
    upload_id uuid not null references held_upload on delete cascade,
    number    integer not null,
    name      text not null,
    content   bytea not null,
    primary key (upload_id, number)
);


create table column_mapping (
    lab_id      uuid not null references organisation,
    heading_key text not null,
    heading     text not null,
    role        text not null,
    primary key (lab_id, heading_key)
);


call force_row_security('held_upload');
grant select, insert, update, delete on held_upload to truongan_app;

create policy lab_manages on held_upload
    using (lab_id = current_organisation());


call force_row_security('held_file');
grant select, insert, delete on held_file to truongan_app;

create policy lab_manages on held_file
    using (exists (select from held_upload where held_upload.id = held_file.upload_id));


call force_row_security('column_mapping');
grant select, insert, update, delete on column_mapping to truongan_app;

create policy lab_manages on column_mapping
    using (lab_id = current_organisation());
