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
