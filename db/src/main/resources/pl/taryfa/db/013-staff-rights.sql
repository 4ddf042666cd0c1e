--liquibase formatted sql

--changeset taryfa:staff-rights
-- The activities that a clerk works in. Other roles are not limited by activity, and have them all.
alter table account add activities text[] not null default '{TRANSMISSION,REGASIFICATION,STORAGE}'
    check (cardinality(activities) > 0);
alter table account alter activities drop default;

-- A clerk sees an upload only with the rights to all of these.
alter table upload add activities text[] not null default '{TRANSMISSION}' check (cardinality(activities) > 0);
alter table upload alter activities drop default;

create index on invoice (activity, id);
