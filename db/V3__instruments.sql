-- A lab's measuring instruments.

create table instrument (
    id               uuid primary key,
    lab_id           uuid not null references organisation,
    name             text not null,
    serial_number    text not null,
    calibrated_on    date not null,
    calibrated_until date not null check (calibrated_until >= calibrated_on),
    recorded         bigint not null,
    unique (lab_id, id)
);


call force_row_security('instrument');
grant select, insert on instrument to truongan_app;

create policy lab_manages on instrument
    using (lab_id = current_organisation());
