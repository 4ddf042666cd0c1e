--liquibase formatted sql

--changeset taryfa:ksef-connections
-- How one seller reaches KSeF. Its secrets are encrypted with a key that is kept outside the database.
create table ksef_connection (
    nip          text primary key check (nip ~ '^\d{10}$'),
    -- Rises with each change of the settings, so that every node logs in again.
    edition      int  not null,
    mode         text not null,
    api_address  text not null,
    qr_address   text not null,
    token        bytea,
    login_seal   bytea,
    offline_seal bytea,
    -- Why the last attempt failed, how many have in a row, and when the next may be made.
    trouble      jsonb,
    failures     int  not null default 0,
    not_before   timestamptz,
    check (num_nonnulls(token, login_seal) <= 1)
);

--changeset taryfa:ksef-deliveries
-- A tax document's way to KSeF. One that has no row has not been put on it.
create table ksef_delivery (
    invoice_id    bigint primary key references invoice,
    state         text    not null,
    offline       boolean not null,
    -- The session that it was last put in. It is stored before the document is sent, so a lost reply can be followed up.
    session       text,
    batch         boolean not null default false,
    closed        boolean not null default false,
    -- How often KSeF has failed to process it through no fault of the document.
    mishaps       int     not null default 0,
    cause         jsonb,
    -- For a technical correction, the hash of the rejected file.
    corrects_hash text,
    qr_address    text    not null,
    ksef_number   text unique,
    accepted_on   date,
    receipt       bytea,
    receipt_asked timestamptz,
    check ((state = 'ACCEPTED') = (ksef_number is not null) and (ksef_number is null) = (accepted_on is null)),
    check (state <> 'SENT' or session is not null),
    check (state <> 'REJECTED' or cause is not null)
);
create index on ksef_delivery (state) where state <> 'ACCEPTED' or (receipt is null and session is not null);
create index on ksef_delivery (session);
create trigger kept before delete or truncate on ksef_delivery execute function refuse_change();
-- A number that KSeF gave is final, and so is its receipt. One that a clerk typed can be put right.
create trigger final before update on ksef_delivery for each row
    when (old.state = 'ANNULLED'
        or (old.state = 'ACCEPTED' and old.session is not null
            and (new.ksef_number is distinct from old.ksef_number or old.receipt is not null)))
    execute function refuse_change();

create table ksef_event (
    id          bigint generated always as identity primary key,
    invoice_id  bigint      not null references invoice,
    happened_at timestamptz not null,
    -- Empty for the job.
    actor       text        not null,
    event       jsonb       not null
);
create index on ksef_event (invoice_id);
create trigger kept before update or delete or truncate on ksef_event execute function refuse_change();

--changeset taryfa:xml-rewritten
-- A technical correction: the same document, written again. The earlier bytes stay.
create table invoice_xml_rewritten (
    id         bigint generated always as identity primary key,
    invoice_id bigint not null references invoice_xml,
    content    bytea  not null,
    sha256     bytea generated always as (sha256(content)) stored
);
create index on invoice_xml_rewritten (invoice_id);
create trigger kept before update or delete or truncate on invoice_xml_rewritten execute function refuse_change();

create view current_xml as
select first.invoice_id, coalesce(later.content, first.content) as content, coalesce(later.sha256, first.sha256) as sha256
from invoice_xml first
left join lateral (
    select * from invoice_xml_rewritten where invoice_id = first.invoice_id order by id desc limit 1) later on true;
