--liquibase formatted sql

--changeset taryfa:upload-parts
-- A file is kept in parts, so that none has to be in memory whole. Earlier files are one part each, and not deflated.
alter table upload_file
    add part     int     not null default 0,
    add deflated boolean not null default false,
    drop constraint upload_file_pkey,
    add primary key (upload_id, ordinal, part),
    alter content set storage external;

--changeset taryfa:by-contract
-- For the pages that show one contract's month.
create index on transmission_metering (contract, gas_day);
create index on transmission_booking (contract);
create index on transmission_booking (point);
create index on fact_allocations (contract, last_day);

--changeset taryfa:metering-references splitStatements:false
-- Checked row by row, these three references took three quarters of the time to store a month. Once for each statement is
-- as safe, since what they refer to is never deleted and keeps its code.
alter table transmission_metering
    drop constraint transmission_metering_point_fkey,
    drop constraint transmission_metering_contract_fkey,
    drop constraint transmission_metering_revision_fkey;

create function require_known_meters() returns trigger language plpgsql as $$
begin
    if exists (select point from written except select code from transmission_point)
        or exists (select contract from written except select code from contract)
        or exists (select revision from written except select number from revision) then
        raise exception 'a reading refers to an unknown point, contract or revision' using errcode = 'foreign_key_violation';
    end if;
    return null;
end
$$;
create trigger known_when_added after insert on transmission_metering
    referencing new table as written execute function require_known_meters();
create trigger known_when_changed after update on transmission_metering
    referencing new table as written execute function require_known_meters();

create trigger keeps_code before update of code on transmission_point
    for each row when (old.code <> new.code) execute function refuse_change();
create trigger keeps_code before update of code on contract
    for each row when (old.code <> new.code) execute function refuse_change();
