-- A lab's measuring instruments.
--
-- Probes and certificates are few and are only ever read with their instrument, so they are kept in its row.

create table instrument (
    id            uuid primary key,
    lab_id        uuid not null references organisation,
    name          text not null,
    serial_number text not null,
    probes        jsonb not null,
    calibrations  jsonb not null,
    retired       boolean not null,
    recorded      bigint not null,
    version       integer not null,
    unique (lab_id, id)
);


create table certificate_file (
    calibration_id uuid primary key,
    lab_id         uuid not null,
    instrument_id  uuid not null,
    content        bytea not null,
    foreign key (lab_id, instrument_id) references instrument (lab_id, id)
);


-- No grant to delete: an instrument is retired, since surveys name it.
call force_row_security('instrument');
grant select, insert, update on instrument to truongan_app;

create policy lab_manages on instrument
    using (lab_id = current_organisation());


call force_row_security('certificate_file');
grant select, insert, delete on certificate_file to truongan_app;

create policy lab_manages on certificate_file
    using (lab_id = current_organisation());
