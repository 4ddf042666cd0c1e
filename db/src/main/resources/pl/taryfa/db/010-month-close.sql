--liquibase formatted sql

--changeset taryfa:revision-reach
-- The months that a revision touched, by the file that changed.
create table revision_reach (
    revision    bigint  not null references revision,
    -- Null for facts that all activities share.
    activity    text,
    source      text    not null,
    first_month date    not null,
    last_month  date    not null,
    -- False if no amount can have changed, but only what a document says.
    reprices    boolean not null
);
create index on revision_reach (revision);
create trigger kept before update or delete or truncate on revision_reach execute function refuse_change();

insert into revision_reach select number, null, 'contracts', '1990-01-01', '2099-12-01', false from revision;

--changeset taryfa:uploaded-tariffs
-- Of two versions that cover a day, the later one is in force.
create table tariff_file (
    revision bigint primary key references revision,
    name     text  not null,
    content  bytea not null
);
create trigger kept before update or delete or truncate on tariff_file execute function refuse_change();

--changeset taryfa:bills-draft-any-document
alter table bill rename basic_gross to draft_gross;
alter table bill
    -- The last document that the contract had for the month when it was priced; 0 if none.
    add billed_up_to       bigint         not null default 0,
    add draft_kinds        text[]         not null default '{}',
    add draft_net          numeric(16, 2) not null default 0,
    add draft_purchases    numeric(16, 2) not null default 0,
    add holds              jsonb          not null default '[]',
    -- The charges that stay as they were billed, since their undercharge can no longer be recovered.
    add frozen             text[]         not null default '{}',
    add more_to_follow     boolean        not null default false,
    add due                date;

update bill set outcome = 'DRAFT', draft_kinds = '{INVOICE}', draft_net = basic_net where outcome in ('DRAFT', 'DIFFERS');
update bill set draft_gross = 0 where outcome <> 'DRAFT';

alter table bill_line add due date;

-- Who reviewed, approved and issued a draft.
create table bill_decision (
    bill_id    bigint      not null references bill,
    step       text        not null,
    decided_by text        not null,
    decided_at timestamptz not null,
    note       text        not null,
    primary key (bill_id, step)
);
create trigger kept before update or delete or truncate on bill_decision execute function refuse_change();

-- With no row, the strict defaults apply.
create table billing_controls (
    only_row        boolean primary key default true check (only_row),
    second_approval boolean not null,
    review_percent  int     not null check (review_percent > 0),
    review_minimum  zloty   not null
);
