--liquibase formatted sql

--changeset taryfa:sign-in
alter table account
    add email           text,
    -- Encrypted with the server's key, and the last time step whose code was taken.
    add second_factor   bytea,
    add last_code_step  bigint not null default 0,
    -- Who the account is at the OpenID provider, from the first sign-in there.
    add openid_subject  text unique,
    -- Rises whenever the account's sessions are to end.
    add session_edition int not null default 0;

create table access_policy (
    only_row            boolean primary key default true check (only_row),
    staff_second_factor boolean not null
);

--changeset taryfa:throttle
-- Attempts, by the hash of what is limited. Losing them in a crash does no harm.
create unlogged table throttle (
    key      text primary key,
    attempts int         not null,
    ends_at  timestamptz not null
);
create index on throttle (ends_at);

--changeset taryfa:sessions
-- The tables that Spring Session expects. Every request writes to them, and a crash of PostgreSQL only signs users out.
create unlogged table spring_session (
    primary_id            char(36) primary key,
    session_id            char(36) not null unique,
    creation_time         bigint   not null,
    last_access_time      bigint   not null,
    max_inactive_interval int      not null,
    expiry_time           bigint   not null,
    principal_name        varchar(100)
);
create index on spring_session (expiry_time);

create unlogged table spring_session_attributes (
    session_primary_id char(36)     not null references spring_session on delete cascade,
    attribute_name     varchar(200) not null,
    attribute_bytes    bytea        not null,
    primary key (session_primary_id, attribute_name)
);

--changeset taryfa:audit-changes
alter table audit_event add changes jsonb not null default '[]';
create index on audit_event (happened_at);

--changeset taryfa:job-failures
-- Why a job last failed. db-scheduler keeps only how often.
create table job_failure (
    task_name     text not null,
    task_instance text not null,
    cause         text not null,
    primary key (task_name, task_instance),
    foreign key (task_name, task_instance) references scheduled_tasks on delete cascade
);
