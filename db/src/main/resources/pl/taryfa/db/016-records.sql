--liquibase formatted sql

--changeset taryfa:party-details
alter table operator add email text;
alter table customer add iban text;
alter table contract
    add starts       date,
    add ends         date,
    add payment_days int check (payment_days > 0),
    add constraint term_in_order check (starts <= ends);

--changeset taryfa:mandates
-- What a customer's user may do. One who could already bind the customer by an answer still can. Staff have none.
alter table account add mandate text;
update account set mandate = 'ORDERER' where role = 'CUSTOMER';
alter table account add constraint customer_accounts_have_a_mandate check ((role = 'CUSTOMER') = (mandate is not null));

--changeset taryfa:dossiers
create table fact_contacts (
    like fact_template including all,
    contract   text not null references contract,
    email      text not null,
    name       text not null,
    phone      text,
    order_mail boolean
);
call guard_facts('fact_contacts');

create table fact_securities (
    like fact_template including all,
    contract    text  not null references contract,
    reference   text  not null,
    kind        text  not null,
    amount_pln  zloty not null,
    valid_from  date  not null,
    valid_to    date check (valid_from <= valid_to),
    description text
);
call guard_facts('fact_securities');

-- A removed file keeps its row, for the contract's history, and loses its content.
create table attachment (
    id         bigint generated always as identity primary key,
    contract   text        not null references contract,
    name       text        not null,
    bytes      int         not null,
    content    bytea,
    added_at   timestamptz not null,
    added_by   text        not null,
    removed_at timestamptz,
    removed_by text,
    check ((removed_at is null) = (content is not null) and (removed_at is null) = (removed_by is null))
);
create index on attachment (contract);
create trigger kept before delete or truncate on attachment execute function refuse_change();

--changeset taryfa:payments
-- A refund is negative. A mistake is put right by a row that reverses it.
create table payment (
    id          bigint generated always as identity primary key,
    invoice_id  bigint         not null references invoice,
    paid_on     date           not null,
    amount      numeric(16, 2) not null check (amount <> 0),
    reverses    bigint unique references payment,
    recorded_at timestamptz    not null,
    recorded_by text           not null
);
create index on payment (invoice_id);
create trigger kept before update or delete or truncate on payment execute function refuse_change();
