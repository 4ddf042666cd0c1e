--liquibase formatted sql

--changeset taryfa:fact-rows
create domain whole as bigint check (value >= 0);
create domain zloty as numeric(16, 2) check (value >= 0);

-- What every table of a fact file has. Its other columns are those of the file's layout, under the same names.
create table fact_template (
    key       text primary key,
    -- The gas days whose billing the row bears on.
    first_day date   not null,
    last_day  date   not null,
    cancelled boolean,
    revision  bigint not null,
    check (first_day <= last_day)
);
create index on fact_template (last_day);

--changeset taryfa:guard-facts splitStatements:false
-- What LIKE does not copy: a row has its revision, is kept when it is superseded, and is never deleted.
create procedure guard_facts(facts regclass) language plpgsql as $$
begin
    execute format('alter table %s add foreign key (revision) references revision', facts);
    execute format('create trigger superseded before update on %s for each row execute function keep_superseded()', facts);
    execute format('create trigger kept before delete or truncate on %s execute function refuse_change()', facts);
end
$$;

--changeset taryfa:prices
create table fact_prices (
    like fact_template including all,
    index  text    not null,
    area   text,
    "from" date    not null,
    "to"   date    not null,
    value  numeric not null,
    check ("from" <= "to")
);
call guard_facts('fact_prices');

--changeset taryfa:transmission-facts
alter table transmission_point add storage_group text;

create table fact_resales (
    like fact_template including all,
    resale         text  not null,
    booking        text  not null,
    contract       text  not null references contract,
    "from"         date  not null,
    "to"           date  not null,
    capacity_kwh_h whole not null,
    check ("from" <= "to")
);
call guard_facts('fact_resales');

create table fact_conversions (
    like fact_template including all,
    conversion      text  not null,
    contract        text  not null references contract,
    booking         text  not null,
    bundled_booking text  not null,
    "from"          date  not null,
    "to"            date  not null,
    capacity_kwh_h  whole not null,
    check ("from" <= "to")
);
call guard_facts('fact_conversions');

create table fact_estimates (
    like fact_template including all,
    contract           text        not null references contract,
    point              text        not null references transmission_point,
    "from"             timestamptz not null,
    "to"               timestamptz not null,
    method             text        not null,
    comparable_from    timestamptz,
    adjustment_percent numeric,
    reason             text        not null,
    check ("from" < "to")
);
call guard_facts('fact_estimates');

create table fact_overrun_waivers (
    like fact_template including all,
    contract    text        not null references contract,
    point       text        not null references transmission_point,
    "from"      timestamptz not null,
    "to"        timestamptz not null,
    ground      text        not null,
    limit_kwh_h whole,
    evidence    text        not null,
    check ("from" < "to")
);
call guard_facts('fact_overrun_waivers');

create table fact_restrictions (
    like fact_template including all,
    contract      text        not null references contract,
    point         text        not null references transmission_point,
    "from"        timestamptz not null,
    "to"          timestamptz not null,
    allowed_kwh_h whole       not null,
    cause         text        not null,
    notified      boolean     not null,
    exclusion     text,
    reason        text,
    check ("from" < "to"),
    check (exclusion is null or reason is not null)
);
call guard_facts('fact_restrictions');

create table fact_quality (
    like fact_template including all,
    point            text    not null references transmission_point,
    gas_day          date    not null,
    calorific_kwh_m3 numeric,
    h2s_mg_m3        numeric,
    mercury_ug_m3    numeric,
    sulphur_mg_m3    numeric,
    dew_point_c      numeric,
    consent          boolean
);
call guard_facts('fact_quality');

create table fact_allocations (
    like fact_template including all,
    contract        text  not null references contract,
    point           text  not null references transmission_point,
    gas_day         date  not null,
    final_kwh       whole not null,
    nominated_kwh   whole,
    operational_kwh whole
);
call guard_facts('fact_allocations');

create table fact_forecasts (
    like fact_template including all,
    contract     text  not null references contract,
    point        text  not null references transmission_point,
    gas_day      date  not null,
    forecast_kwh whole not null,
    measured_kwh whole not null
);
call guard_facts('fact_forecasts');

create table fact_measurements (
    like fact_template including all,
    point           text  not null references transmission_point,
    gas_day         date  not null,
    contract        text  not null references contract,
    operational_kwh whole not null,
    final_kwh       whole not null
);
call guard_facts('fact_measurements');

create table fact_capacity_forecasts (
    like fact_template including all,
    contract       text  not null references contract,
    point          text  not null references transmission_point,
    quarter        date  not null,
    forecast_kwh_h whole not null
);
call guard_facts('fact_capacity_forecasts');

create table fact_forecast_cuts (
    like fact_template including all,
    contract        text  not null references contract,
    point           text  not null references transmission_point,
    quarter         date  not null,
    year            text  not null,
    forecast_kwh_h  whole not null,
    reduced_kwh_h   whole not null,
    procedure_ended date  not null,
    check (reduced_kwh_h < forecast_kwh_h)
);
call guard_facts('fact_forecast_cuts');

create table fact_entry_charges (
    like fact_template including all,
    reference  text  not null,
    contract   text  not null references contract,
    point      text  not null references transmission_point,
    gas_day    date  not null,
    kind       text  not null,
    amount_pln zloty not null,
    basis      text  not null
);
call guard_facts('fact_entry_charges');

create table fact_green_certificates (
    like fact_template including all,
    certificate text  not null,
    contract    text  not null references contract,
    point       text  not null references transmission_point,
    month       date  not null,
    gas         text  not null,
    kwh         whole not null,
    submitted   date  not null
);
call guard_facts('fact_green_certificates');

create table fact_compression (
    like fact_template including all,
    contract text not null references contract,
    point    text not null references transmission_point,
    "from"   date not null,
    "to"     date not null,
    check ("from" <= "to")
);
call guard_facts('fact_compression');

create table fact_compressor_fuel (
    like fact_template including all,
    contract         text  not null references contract,
    point            text  not null references transmission_point,
    month            date  not null,
    station_fuel_kwh whole not null,
    work_kwh         whole not null,
    station_work_kwh whole not null,
    fuel_gas         text,
    check (work_kwh <= station_work_kwh)
);
call guard_facts('fact_compressor_fuel');

create table fact_illegal_offtakes (
    like fact_template including all,
    reference       text        not null,
    contract        text        not null references contract,
    point           text        not null references transmission_point,
    found           date        not null,
    "from"          timestamptz not null,
    "to"            timestamptz not null,
    method          text        not null,
    appliances_m3_h numeric,
    comparable_kwh  whole,
    capacity_kwh_h  whole,
    lower_kwh       whole,
    check ("from" < "to")
);
call guard_facts('fact_illegal_offtakes');

create table fact_connections (
    like fact_template including all,
    reference     text  not null,
    contract      text  not null references contract,
    point         text  references transmission_point,
    kind          text  not null,
    agreed        date,
    completed     date  not null,
    outlay_pln    zloty not null,
    share_percent numeric
);
call guard_facts('fact_connections');

create table fact_services (
    like fact_template including all,
    reference    text        not null,
    contract     text        not null references contract,
    point        text        references transmission_point,
    kind         text        not null,
    gas_day      date        not null,
    cost_pln     zloty,
    device_pln   zloty,
    planned      timestamptz,
    revoked      timestamptz,
    finding      text,
    own_meter    boolean,
    requested_by text,
    paid_by      text,
    description  text
);
call guard_facts('fact_services');

create table fact_service_credits (
    like fact_template including all,
    reference text not null,
    contract  text not null references contract,
    kind      text not null,
    date      date not null,
    until     date,
    check (date <= until)
);
call guard_facts('fact_service_credits');
