--liquibase formatted sql

--changeset taryfa:corrections
-- Every document holds the whole of its contract's month as it stands after it: its lines, positions, net, vat and
-- gross. What it bills is the change against the previous document, and the *_change columns hold that.
alter table invoice
    add kind             text not null default 'INVOICE',
    add previous_id      bigint references invoice,
    add corrected_number text,
    add corrected_date   date,
    add reasons          text[] not null default '{}',
    add net_change       numeric(16, 2),
    add vat_change       numeric(16, 2),
    add gross_change     numeric(16, 2);

alter table invoice disable trigger kept;
update invoice set net_change = net, vat_change = vat, gross_change = gross;
alter table invoice enable trigger kept;

alter table invoice
    alter kind drop default,
    alter reasons drop default,
    alter net_change set not null,
    alter vat_change set not null,
    alter gross_change set not null,
    add constraint changes_agree check (gross_change = net_change + vat_change),
    add constraint one_successor unique (previous_id),
    add constraint corrections_say_what_and_why check (
        case when kind in ('CORRECTION', 'STATEMENT_CORRECTION')
            then num_nonnulls(previous_id, corrected_number, corrected_date) = 3 and cardinality(reasons) > 0
            else num_nonnulls(corrected_number, corrected_date) = 0
        end);

drop index one_basic_invoice_a_month;
create unique index one_first_document_a_month on invoice (month, contract, kind) where previous_id is null;
create index on invoice (month, contract, id);

alter table invoice_line add due date;

--changeset taryfa:statements-have-no-xml splitStatements:false
create or replace function require_whole_invoice() returns trigger language plpgsql as $$
begin
    if new.sequence > 1 and not exists (
        select from invoice
        where (seller_nip, series, year, sequence) = (new.seller_nip, new.series, new.year, new.sequence - 1)
    ) then
        raise exception 'invoice % leaves a gap in its series', new.number using errcode = 'check_violation';
    end if;
    if not (select count(*) = new.position_count and coalesce(sum(net), 0) = new.net
            from invoice_position where invoice_id = new.id)
        or not (select count(*) = new.line_count and coalesce(sum(net), 0) = new.net
                from invoice_line where invoice_id = new.id)
        or (new.kind in ('INVOICE', 'CORRECTION')) <> exists (select from invoice_xml where invoice_id = new.id)
    then
        raise exception 'invoice % is incomplete or does not add up', new.number using errcode = 'check_violation';
    end if;
    return null;
end
$$;

--changeset taryfa:documents-follow-on splitStatements:false
-- A document bills exactly what sets it apart from the previous one, so a month's documents add up to the last of
-- them. A correction stays with its parties and its tax, and a new invoice follows only one corrected to nothing.
create function require_following_on() returns trigger language plpgsql as $$
declare
    previous invoice;
begin
    select * into previous from invoice where id = new.previous_id;
    if (new.net_change, new.vat_change) <> (new.net - coalesce(previous.net, 0), new.vat - coalesce(previous.vat, 0))
        or (previous.contract, previous.month, previous.kind like 'STATEMENT%')
            <> (new.contract, new.month, new.kind like 'STATEMENT%')
        or (new.corrected_number is null and previous.line_count > 0)
        or (new.corrected_number is not null
            and (previous.seller_nip, previous.customer, previous.buyer_tax_id, previous.vat_treatment, previous.vat_percent)
                <> (new.seller_nip, new.customer, new.buyer_tax_id, new.vat_treatment, new.vat_percent))
    then
        raise exception 'document % does not follow on from the previous one', new.number using errcode = 'check_violation';
    end if;
    return new;
end
$$;

create trigger follows before insert on invoice for each row execute function require_following_on();
