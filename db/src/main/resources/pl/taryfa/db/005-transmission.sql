--liquibase formatted sql

--changeset taryfa:transmission
create table transmission_point (
    code          text primary key,
    name          text   not null,
    tariff_group  text   not null,
    kind          text   not null,
    station_limit bigint check (station_limit > 0),
    point_group   text,
    revision      bigint not null references revision
);
create trigger superseded before update on transmission_point for each row execute function keep_superseded();
create trigger kept before delete or truncate on transmission_point execute function refuse_change();

create table transmission_booking (
    code               text primary key,
    contract           text    not null references contract,
    point              text    not null references transmission_point,
    product            text    not null,
    basis              text    not null,
    first_day          date    not null,
    last_day           date    not null,
    first_hour         int     not null check (first_hour between 1 and 25),
    capacity           bigint  not null check (capacity >= 0),
    minimum            bigint check (minimum between 0 and capacity),
    premium            numeric not null check (premium >= 0),
    pressure_reduction boolean not null,
    over_nomination    boolean not null,
    cancelled          boolean not null,
    revision           bigint  not null references revision,
    constraint days_in_order check (first_day <= last_day),
    constraint start_ups_have_a_minimum check ((product = 'START_UP') = (minimum is not null))
);
create index on transmission_booking (last_day);
create trigger superseded before update on transmission_booking for each row execute function keep_superseded();
create trigger kept before delete or truncate on transmission_booking execute function refuse_change();

-- kwh[1] is the hour from 06:00. An hour without a reading is null.
create table transmission_metering (
    gas_day  date     not null,
    point    text     not null references transmission_point,
    contract text     not null references contract,
    kwh      bigint[] not null check (cardinality(kwh) between 23 and 25 and 0 <= all (kwh)),
    revision bigint   not null references revision,
    primary key (gas_day, point, contract)
);
create trigger superseded before update on transmission_metering for each row execute function keep_superseded();
create trigger kept before delete or truncate on transmission_metering execute function refuse_change();
