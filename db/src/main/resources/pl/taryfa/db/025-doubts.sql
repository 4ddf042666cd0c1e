--liquibase formatted sql

--changeset taryfa:quality-by-the-hour
alter table fact_quality add first_hour whole, add last_hour whole, add check (first_hour <= last_hour);

--changeset taryfa:storage-refusals
alter table fact_storage_restrictions add refusal text;

--changeset taryfa:offtakes-bear-on-their-hours
-- An offtake bears on the overruns of the gas days that it lasted, besides the day on which it was found. No cell changes,
-- so no version is superseded.
alter table fact_illegal_offtakes disable trigger superseded;
update fact_illegal_offtakes
set first_day = least(found, ("from" at time zone 'Europe/Warsaw' - interval '6 hours')::date),
    last_day  = greatest(found, (("to" - interval '1 second') at time zone 'Europe/Warsaw' - interval '6 hours')::date);
alter table fact_illegal_offtakes enable trigger superseded;

--changeset taryfa:line-decisions
create table fact_line_decisions (
    like fact_template including all,
    contract   text        not null references contract,
    month      date        not null,
    charge     text        not null,
    place      text        not null,
    "from"     timestamptz not null,
    decision   text        not null,
    reason     text        not null,
    amount_pln zloty
);
call guard_facts('fact_line_decisions');

create table fact_lng_line_decisions (like fact_line_decisions including all, foreign key (contract) references contract);
call guard_facts('fact_lng_line_decisions');

create table fact_storage_line_decisions (like fact_line_decisions including all, foreign key (contract) references contract);
call guard_facts('fact_storage_line_decisions');

--changeset taryfa:builds-and-doubts
-- The build that priced a run; empty for one from before builds were recorded.
alter table billing_run
    add build         text    not null default '',
    add after_upgrade boolean not null default false;

-- A decision on a doubt prices one contract again, and the new bill takes the place of the old one in its run.
alter table bill
    add doubts             jsonb not null default '[]',
    add repricings         jsonb not null default '[]',
    add upgrade_difference numeric(16, 2),
    add replaces           bigint unique references bill,
    add decided_by         text[] not null default '{}',
    drop constraint bill_run_id_contract_key;
create unique index one_first_bill on bill (run_id, contract) where replaces is null;
create index on bill (run_id, contract);
create index on bill (run_id) where upgrade_difference is not null;
