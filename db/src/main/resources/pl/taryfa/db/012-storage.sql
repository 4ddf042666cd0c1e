--liquibase formatted sql

--changeset taryfa:storage-facts
create table fact_storage_orders (
    like fact_template including all,
    "order"          text    not null,
    contract         text    not null references contract,
    facility         text    not null,
    term             text    not null,
    basis            text    not null,
    form             text    not null,
    "from"           date    not null,
    "to"             date    not null,
    bundles          whole,
    volume_mwh       numeric,
    injection_mwh_h  numeric,
    withdrawal_mwh_h numeric,
    ended            date,
    check ("from" <= "to"),
    check (ended between "from" and "to")
);
call guard_facts('fact_storage_orders');

create table fact_storage_nominations (
    like fact_template including all,
    contract                text    not null references contract,
    facility                text    not null,
    gas_day                 date    not null,
    hour                    whole   not null,
    injection_mwh           numeric,
    withdrawal_mwh          numeric,
    forecast_injection_mwh  numeric,
    forecast_withdrawal_mwh numeric,
    check (hour between 1 and 25)
);
call guard_facts('fact_storage_nominations');

create table fact_storage_calorific_values (
    like fact_template including all,
    facility         text    not null,
    "from"           date    not null,
    "to"             date    not null,
    injected_kwh_m3  numeric,
    withdrawn_kwh_m3 numeric,
    check ("from" <= "to")
);
call guard_facts('fact_storage_calorific_values');

create table fact_storage_restrictions (
    like fact_template including all,
    contract               text        not null references contract,
    facility               text        not null,
    "from"                 timestamptz not null,
    "to"                   timestamptz not null,
    injection_cut_percent  numeric     not null,
    withdrawal_cut_percent numeric     not null,
    cause                  text        not null,
    claimed                boolean,
    check ("from" < "to")
);
call guard_facts('fact_storage_restrictions');

create table fact_storage_shutdowns (
    like fact_template including all,
    facility text not null,
    "from"   date not null,
    "to"     date not null,
    season   text not null,
    check ("from" <= "to")
);
call guard_facts('fact_storage_shutdowns');

create table fact_storage_transmission_credits (
    like fact_template including all,
    credit         text  not null,
    facility       text  not null,
    "from"         date  not null,
    "to"           date  not null,
    injection_pln  zloty,
    withdrawal_pln zloty,
    received       date  not null,
    notified       date,
    check ("from" <= "to")
);
call guard_facts('fact_storage_transmission_credits');

create table fact_storage_claims (
    like fact_template including all,
    credit   text not null,
    contract text not null references contract,
    claimed  date not null,
    informed date,
    outcome  text,
    decided  date,
    reason   text,
    check ((outcome is null) = (decided is null))
);
call guard_facts('fact_storage_claims');

create table fact_storage_services (
    like fact_template including all,
    reference   text    not null,
    contract    text    not null references contract,
    facility    text,
    kind        text    not null,
    gas_day     date    not null,
    price_pln   zloty   not null,
    fault_found boolean,
    description text
);
call guard_facts('fact_storage_services');

create table fact_storage_service_credits (
    like fact_template including all,
    reference text not null,
    contract  text not null references contract,
    kind      text not null,
    date      date not null,
    until     date,
    check (date <= until)
);
call guard_facts('fact_storage_service_credits');
