--liquibase formatted sql

--changeset taryfa:parties
create table operator (
    activity text primary key,
    name     text   not null,
    nip      text   not null check (nip ~ '^\d{10}$'),
    address  text   not null,
    iban     text   not null,
    revision bigint not null references revision
);
create trigger superseded before update on operator for each row execute function keep_superseded();
create trigger kept before delete or truncate on operator execute function refuse_change();

create table customer (
    code     text primary key,
    name     text   not null,
    tax_id   text   not null,
    country  text   not null check (country ~ '^[A-Z]{2}$'),
    address  text   not null,
    email    text,
    revision bigint not null references revision
);
create trigger superseded before update on customer for each row execute function keep_superseded();
create trigger kept before delete or truncate on customer execute function refuse_change();

create table contract (
    code     text primary key,
    customer text   not null references customer,
    activity text   not null,
    signed   date   not null,
    vat      text,
    revision bigint not null references revision
);
create index on contract (customer);
create trigger superseded before update on contract for each row execute function keep_superseded();
create trigger kept before delete or truncate on contract execute function refuse_change();
