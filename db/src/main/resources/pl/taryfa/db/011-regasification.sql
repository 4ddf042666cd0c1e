--liquibase formatted sql

--changeset taryfa:regasification-facts
create table fact_lng_orders (
    like fact_template including all,
    "order"  text    not null,
    contract text    not null references contract,
    service  text    not null,
    "from"   date    not null,
    "to"     date    not null,
    quantity numeric not null,
    check ("from" <= "to"),
    check (quantity > 0)
);
call guard_facts('fact_lng_orders');

create table fact_lng_resales (
    like fact_template including all,
    resale   text    not null,
    "order"  text    not null,
    contract text    not null references contract,
    "from"   date    not null,
    "to"     date    not null,
    quantity numeric not null,
    check ("from" <= "to"),
    check (quantity > 0)
);
call guard_facts('fact_lng_resales');

create table fact_lng_days (
    like fact_template including all,
    contract          text  not null references contract,
    gas_day           date  not null,
    sendout_kwh       whole not null,
    unloaded_kwh      whole,
    stock_kwh         whole,
    programme_min_kwh whole,
    programme_max_kwh whole,
    check (programme_min_kwh <= programme_max_kwh)
);
call guard_facts('fact_lng_days');

create table fact_lng_loadings (
    like fact_template including all,
    reference text  not null,
    contract  text  not null references contract,
    gas_day   date  not null,
    service   text  not null,
    kwh       whole not null
);
call guard_facts('fact_lng_loadings');

create table fact_lng_estimates (
    like fact_template including all,
    contract        text not null references contract,
    "from"          date not null,
    "to"            date not null,
    comparable_from date not null,
    comparable_to   date not null,
    reason          text not null,
    check ("from" <= "to"),
    check (comparable_from <= comparable_to)
);
call guard_facts('fact_lng_estimates');

create table fact_lng_restrictions (
    like fact_template including all,
    contract      text        not null references contract,
    "from"        timestamptz not null,
    "to"          timestamptz not null,
    allowed_mwh_h numeric     not null,
    cause         text        not null,
    refusal       text,
    check ("from" < "to")
);
call guard_facts('fact_lng_restrictions');

create table fact_lng_tanks (
    like fact_template including all,
    year        int   not null,
    opening_kwh whole not null,
    closing_kwh whole not null
);
call guard_facts('fact_lng_tanks');

create table fact_lng_fuel_settlements (
    like fact_template including all,
    contract              text    not null references contract,
    year                  int     not null,
    notified              date    not null,
    transmission_contract boolean not null,
    method                text,
    chosen                date,
    handed_over           date,
    collected_kwh         whole,
    supplied_kwh          whole,
    check ((method is null) = (chosen is null))
);
call guard_facts('fact_lng_fuel_settlements');

create table fact_lng_service_credits (
    like fact_template including all,
    reference text not null,
    contract  text not null references contract,
    kind      text not null,
    date      date not null,
    until     date,
    check (date <= until)
);
call guard_facts('fact_lng_service_credits');
