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
