--liquibase formatted sql

--changeset taryfa:api-tokens
-- A token acts as its account. Only its hash is kept.
create table api_token (
    id         bigint generated always as identity primary key,
    login      text        not null references account (login),
    name       text        not null,
    token_hash text        not null unique,
    created_at timestamptz not null,
    expires_at timestamptz not null,
    used_at    timestamptz,
    revoked_at timestamptz
);

--changeset taryfa:api-answers
-- The first answer to each Idempotency-Key. It is stored in the transaction that does the work.
create table api_answer (
    login        text        not null references account (login),
    key          text        not null,
    request_hash text        not null,
    answered_at  timestamptz not null,
    status       int         not null,
    content_type text        not null,
    location     text,
    body         bytea       not null,
    primary key (login, key)
);
create index on api_answer (answered_at);
