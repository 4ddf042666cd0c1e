#!/usr/bin/env bash
# Bills the invoice in GAZ-SYSTEM's billing guide through the API, and saves it as invoice.pdf and invoice.xml.
#
#   examples/api/bill.sh LINK    where LINK is the one-time link that an empty `taryfa serve` prints
#
# It issues a real document, so give it a server with a data folder of its own.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
link=${1:?Give the one-time link that an empty server prints}
server=${link%/invitation/*}

tokens=$("$here/first-tokens.sh" "$link")
read -r clerk checker <<<"$tokens"

# get TOKEN PATH [CURL OPTIONS]
get() {
  curl --silent --show-error --fail-with-body --header "Authorization: Bearer $1" "${@:3}" "$server/api/v1$2"
}

# post TOKEN PATH KEY [CURL OPTIONS]. The key makes it safe to retry.
post() {
  get "$1" "$2" --retry 3 --request POST --header "Idempotency-Key: $3" "${@:4}"
}

# The first value of a field in the JSON on standard input.
field() {
  grep -o "\"$1\":\"\{0,1\}[^\",}]*" | sed -n '1s/^[^:]*:"\{0,1\}//p'
}

json=(--header 'Content-Type: application/json' --data)

files=()
for file in "$here"/../march-2026/*.csv; do
  files+=(--form "files=@$file")
done
upload=$(post "$clerk" /imports march-upload "${files[@]}" | field id)
echo "Upload: $(post "$clerk" "/imports/$upload/save" march-save | field state)"

run=$(post "$clerk" /runs march-run "${json[@]}" '{"activity": "transmission", "month": "2026-03"}' | field id)
while [ "$(get "$clerk" "/runs/$run" | field state)" = running ]; do
  sleep 1
done

echo "Approved: $(post "$checker" "/runs/$run/approve" march-approve "${json[@]}" '{}' | field count)"
echo "Issued: $(post "$clerk" "/runs/$run/issue" march-issue "${json[@]}" '{}' | field count)"

invoice=$(get "$clerk" '/invoices?month=2026-03')
id=$(field id <<<"$invoice")
get "$clerk" "/invoices/$id/pdf" --output invoice.pdf
get "$clerk" "/invoices/$id/xml" --output invoice.xml
echo "$(field number <<<"$invoice"): $(field gross <<<"$invoice") zł"
