# A released changeset is never edited: a change to the schema is a new one, in a new file at the end of this list.
databaseChangeLog:
  - include: {file: pl/taryfa/db/001-foundations.sql}
  - include: {file: pl/taryfa/db/002-parties.sql}
  - include: {file: pl/taryfa/db/003-access.sql}
  - include: {file: pl/taryfa/db/004-imports.sql}
  - include: {file: pl/taryfa/db/005-transmission.sql}
  - include: {file: pl/taryfa/db/006-billing.sql}
  - include: {file: pl/taryfa/db/007-invoices.sql}
  - include: {file: pl/taryfa/db/008-fact-files.sql}
  - include: {file: pl/taryfa/db/009-corrections.sql}
  - include: {file: pl/taryfa/db/010-month-close.sql}
  - include: {file: pl/taryfa/db/011-regasification.sql}
  - include: {file: pl/taryfa/db/012-storage.sql}
  - include: {file: pl/taryfa/db/013-staff-rights.sql}
  - include: {file: pl/taryfa/db/014-tariff-drafts.sql}
  - include: {file: pl/taryfa/db/015-technical-capacity.sql}
  - include: {file: pl/taryfa/db/016-records.sql}
  - include: {file: pl/taryfa/db/017-mail.sql}
  - include: {file: pl/taryfa/db/018-orders.sql}
