-- A country's organisations, each a copy of the demo's one of its kind. seed.size says how many.

-- The same for the same arguments, from 0 up to but not including 1.
create function seed.chance(purpose text, n bigint) returns double precision
    language sql immutable
    return (hashtextextended(purpose, n) & 4294967295) / 4294967296.0::double precision;

create function seed.one_of(choices text, purpose text, n bigint) returns text
    language sql immutable
    return split_part(choices, ',', 1 + floor(seed.chance(purpose, n) * (regexp_count(choices, ',') + 1))::integer);

create function seed.place(purpose text, n bigint) returns text
    language sql immutable
    return seed.one_of('An,Bình,Cẩm,Đại,Đông,Gia,Hải,Hòa,Hưng,Kim,Long,Mỹ,Nam,Ninh,Phú,Phước,Quảng,Tân,Thạch,Thanh,'
                       'Thuận,Tiên,Trung,Vạn,Vĩnh,Xuân,Yên', purpose, n)
        || ' '
        || seed.one_of('Châu,Điền,Đức,Giang,Hà,Hiệp,Hội,Khánh,Khê,Lạc,Lâm,Lập,Lộc,Lợi,Minh,Nghĩa,Phong,Phúc,Quang,Sơn,'
                       'Thái,Thắng,Thành,Thịnh,Thọ,Thủy,Tiến,Trạch,Trường,Tường,Vân,Việt', purpose || ' too', n);

-- A fifth of everything is in the two great cities.
create function seed.some_province(purpose text, n bigint) returns text
    language sql stable
    return case when seed.chance(purpose || ' city', n) < 0.2 then seed.one_of('01,79', purpose, n)
                else seed.one_of((select string_agg(code, ',' order by code) from seed.province), purpose, n) end;


-- Number 0 of each kind is the demo's own, which can sign in. Employer 1 is the demo's small one.
create table seed.party as
select kind, number, gen_random_uuid() as id, name || ' (hư cấu)' as name, province, login,
       gen_random_uuid() as instrument_id
from (select 'EMPLOYER', n,
             seed.one_of('Công ty Viễn thông,Công ty Nhựa,Công ty Cơ khí,Công ty Điện tử,Bệnh viện,Đài truyền thanh',
                         'trade', n) || ' ' || seed.place('employer', n),
             seed.some_province('employer', n), 'demo-employer-2'
      from seed.size, generate_series(2, employers - 1) n
      union all
      select 'LAB', n, 'Trung tâm Quan trắc ' || seed.place('lab', n), seed.some_province('lab', n), 'demo-lab'
      from seed.size, generate_series(1, labs - 1) n
      union all
      select 'AUTHORITY', code::integer, 'Cơ quan y tế ' || name, code, 'demo-authority'
      from seed.province
      where code <> (seed.organisation_of('demo-authority')).province
) party (kind, number, name, province, login);

insert into organisation
select (copy).*
from seed.party p,
     jsonb_populate_record(seed.organisation_of(p.login), jsonb_build_object(
         'id', p.id, 'name', p.name, 'province', p.province, 'search', folded(p.name),
         'tax_code', case p.kind when 'EMPLOYER' then 9910000000 + p.number when 'LAB' then 9920000000 + p.number end
     )) copy;

insert into jurisdiction (authority_id, province)
select id, province from seed.party where kind = 'AUTHORITY';

insert into membership
select (copy).*
from seed.party p
    join membership m on m.organisation_id = (seed.organisation_of(p.login)).id and not m.api_client,
    jsonb_populate_record(m, jsonb_build_object('id', gen_random_uuid(), 'organisation_id', p.id, 'subject', p.id)) copy;

insert into instrument
select (copy).*
from seed.party p
    join instrument i on i.id = (table seed.model_instrument) and p.kind = 'LAB',
    jsonb_populate_record(i, jsonb_build_object('id', p.instrument_id, 'lab_id', p.id)) copy;

insert into seed.party (kind, number, id, name, province, instrument_id)
select o.kind, demo.number, o.id, o.name, o.province, (table seed.model_instrument)
from (values ('demo-employer-2', 0), ('demo-employer', 1), ('demo-lab', 0), ('demo-authority', 0)) demo (login, number),
     seed.organisation_of(demo.login) o;
