--liquibase formatted sql

--changeset taryfa:case-facts
create table fact_complaints (
    like fact_template including all,
    complaint          text not null unique,
    contract           text not null references contract,
    received           date not null,
    inspection_ended   date,
    answered           date check (received <= answered),
    subject            text,
    kind               text,
    outcome            text,
    inspection_started date,
    done               date,
    own_meter          boolean,
    ground             text,
    event              date
);
call guard_facts('fact_complaints');

create table fact_announcements (
    like fact_template including all,
    announcement text        not null,
    contract     text        not null references contract,
    kind         text        not null,
    places       text        not null,
    "from"       timestamptz not null,
    "to"         timestamptz not null,
    announced    date        not null,
    description  text,
    check ("from" < "to")
);
call guard_facts('fact_announcements');

--changeset taryfa:case-files splitStatements:false
-- What a case has besides the dates that are billed. It stays with its customer if its contract passes to another.
create table case_file (
    number     text primary key references fact_complaints (complaint),
    customer   text not null references customer,
    owner      text,
    channel    text not null default 'FILE',
    invoice_id bigint references invoice,
    line       uuid check (line is null or invoice_id is not null),
    -- The form that was sent, which makes one case however often it is.
    request    uuid unique
);
create index on case_file (invoice_id);
create trigger kept before delete or truncate on case_file execute function refuse_change();

create function open_case_file() returns trigger language plpgsql as $$
begin
    insert into case_file (number, customer) select new.complaint, customer from contract where code = new.contract;
    return null;
end
$$;
create trigger opened after insert on fact_complaints for each row execute function open_case_file();

create table case_entry (
    id         bigint generated always as identity primary key,
    number     text        not null references case_file,
    kind       text        not null,
    written_at timestamptz not null,
    author     text        not null,
    by_staff   boolean     not null,
    -- The date, login or document number that its kind names.
    detail     text        not null,
    body       text        not null,
    invoice_id bigint references invoice
);
create index on case_entry (number);
create index on case_entry (invoice_id) where invoice_id is not null;
create trigger kept before update or delete or truncate on case_entry execute function refuse_change();

create table case_attachment (
    id       bigint generated always as identity primary key,
    entry_id bigint not null references case_entry,
    name     text   not null,
    content  bytea  not null
);
create index on case_attachment (entry_id);
create trigger kept before update or delete or truncate on case_attachment execute function refuse_change();

--changeset taryfa:credits
-- A credit is known by its contract and the key of its line.
create table credit_grant (
    credit     uuid primary key,
    contract   text           not null references contract,
    net        numeric(16, 2) not null,
    granted_on date           not null,
    granted_by text           not null
);
create trigger kept before update or delete or truncate on credit_grant execute function refuse_change();

create index credit_lines on invoice_line (invoice_id) where charge ~ '-(credit|rebate)$';

--changeset taryfa:reminders
-- Each is sent in the transaction that adds its row, and so once.
create table reminder (
    about   text        not null,
    stage   text        not null,
    sent_at timestamptz not null,
    primary key (about, stage)
);
