--liquibase formatted sql

--changeset taryfa:technical-capacity
create table fact_point_capacities (
    like fact_template including all,
    point           text  not null references transmission_point,
    "from"          date  not null,
    "to"            date  not null,
    technical_kwh_h whole not null,
    check ("from" <= "to")
);
call guard_facts('fact_point_capacities');

create table fact_lng_capacities (
    like fact_template including all,
    service  text    not null,
    "from"   date    not null,
    "to"     date    not null,
    quantity numeric not null check (quantity >= 0),
    check ("from" <= "to")
);
call guard_facts('fact_lng_capacities');

create table fact_storage_capacities (
    like fact_template including all,
    facility         text    not null,
    "from"           date    not null,
    "to"             date    not null,
    volume_mwh       numeric not null check (volume_mwh >= 0),
    injection_mwh_h  numeric not null check (injection_mwh_h >= 0),
    withdrawal_mwh_h numeric not null check (withdrawal_mwh_h >= 0),
    check ("from" <= "to")
);
call guard_facts('fact_storage_capacities');

--changeset taryfa:versions splitStatements:false
create index on superseded_fact (fact_table);

-- The rows of a table of facts that have some value in a column, as they are and as they were.
create function versions_of(row_type anyelement, key_column text, wanted text) returns setof anyelement
language plpgsql stable as $$
begin
    return query execute format(
        'select (jsonb_populate_record(null::%1$s, fact)).* from superseded_fact where fact_table = %1$L and fact ->> %2$L = $1
         union all select * from %1$s where %2$I = $1',
        pg_typeof(row_type), key_column) using wanted;
end
$$;
