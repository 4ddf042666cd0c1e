--liquibase formatted sql

--changeset taryfa:bank-statements
create table bank_statement (
    id         bigint generated always as identity primary key,
    file_name  text        not null,
    content    bytea       not null,
    format     text        not null,
    -- A clerk sees it only with the rights to all of these.
    activities text[]      not null check (cardinality(activities) > 0),
    repeated   int         not null,
    warnings   jsonb       not null,
    loaded_at  timestamptz not null,
    loaded_by  text        not null
);
create trigger kept before update or delete or truncate on bank_statement execute function refuse_change();

-- Money in is positive. Only whose it is can change.
create table bank_transfer (
    id            bigint generated always as identity primary key,
    statement_id  bigint         not null references bank_statement,
    account       text           not null,
    activities    text[]         not null check (cardinality(activities) > 0),
    booked_on     date           not null,
    amount        numeric(16, 2) not null check (amount <> 0),
    party         text           not null,
    party_account text           not null,
    title         text           not null,
    reference     text           not null,
    customer      text references customer,
    activity      text,
    set_aside     boolean        not null default false,
    -- What it was matched by, if Taryfa matched it.
    clue          text,
    check ((customer is null) = (activity is null) and not (set_aside and customer is not null))
);
create index on bank_transfer (booked_on, amount);
create index on bank_transfer (customer);
create index on bank_transfer (party_account);
create trigger kept before update of statement_id, account, activities, booked_on, amount, party, party_account, title, reference
    or delete or truncate on bank_transfer execute function refuse_change();

--changeset taryfa:interest
create table fact_interest_rates (
    like fact_template including all,
    "from"  date    not null,
    percent numeric not null,
    "to"    date,
    source  text    not null,
    check ("from" <= "to")
);
call guard_facts('fact_interest_rates');

-- It holds its own copy of all that it shows.
create table interest_note (
    id           bigint generated always as identity primary key,
    number       text           not null unique,
    activity     text           not null,
    customer     text           not null references customer,
    seller_nip   text           not null,
    issue_date   date           not null,
    due_date     date           not null,
    amount       numeric(16, 2) not null check (amount > 0),
    content      jsonb          not null,
    issued_by    text           not null,
    cancelled_on date
);
create trigger kept before update of number, activity, customer, seller_nip, issue_date, due_date, amount, content, issued_by
    or delete or truncate on interest_note execute function refuse_change();

-- A late payment whose interest is on a note or, with no note, waived.
create table interest_decision (
    payment_id bigint primary key references payment,
    note_id    bigint references interest_note
);

--changeset taryfa:offsets
-- A row settles part of a document, an interest note or a transfer. One that a clerk typed in stands alone. Setting two
-- of them against each other makes a pair of rows that add up to nothing.
alter table payment
    alter invoice_id drop not null,
    add note_id     bigint references interest_note,
    add transfer_id bigint references bank_transfer,
    add pair        uuid,
    add constraint settles_one_thing check (num_nonnulls(invoice_id, note_id, transfer_id) = 1);
create index on payment (note_id) where note_id is not null;
create index on payment (transfer_id) where transfer_id is not null;
create index on payment (pair) where pair is not null;

create view standing_payment as
select *, case when invoice_id is not null then 'DOCUMENT' when note_id is not null then 'NOTE' else 'TRANSFER' end as kind,
       coalesce(invoice_id, note_id, transfer_id) as item_id
from payment
where reverses is null and not exists (select from payment later where later.reverses = payment.id);

-- Everything on a customer's account. What the customer owes is positive. What KSeF has rejected is not in force.
create view receivable as
select 'DOCUMENT' as kind, id, number, activity, customer, seller_nip, issue_date as date, due_date, gross_change as amount,
       gross_change - (select coalesce(sum(amount), 0) from payment where payment.invoice_id = invoice.id) as remaining, ksef_number,
       coalesce(state not in ('REJECTED', 'ANNULLED'), true) as in_force
from invoice left join ksef_delivery on ksef_delivery.invoice_id = id
where kind in ('INVOICE', 'CORRECTION')
union all
select 'NOTE', id, number, activity, customer, seller_nip, issue_date, due_date, amount,
       amount - (select coalesce(sum(amount), 0) from payment where note_id = interest_note.id), null, true
from interest_note
where cancelled_on is null
union all
select 'TRANSFER', id, title, activity, customer, nip, booked_on, booked_on, -amount,
       -amount - (select coalesce(sum(amount), 0) from payment where transfer_id = bank_transfer.id), null, true
from bank_transfer join operator using (activity);

--changeset taryfa:pairs-add-up splitStatements:false
create function require_balanced_pair() returns trigger language plpgsql as $$
begin
    if (select sum(amount) from payment where pair = new.pair) <> 0 then
        raise exception 'the two sides of an offset differ' using errcode = 'check_violation';
    end if;
    return null;
end
$$;
create constraint trigger balanced after insert on payment deferrable initially deferred
    for each row when (new.pair is not null) execute function require_balanced_pair();

--changeset taryfa:payment-reminders
create table payment_reminder (
    activity text not null,
    customer text not null references customer,
    sent_on  date not null,
    primary key (activity, customer, sent_on)
);
