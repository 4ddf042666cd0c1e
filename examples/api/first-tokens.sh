#!/usr/bin/env bash
# Does on an empty server what people do in the browser: makes the first admin and two clerks, and a token for each clerk.
# The tokens go to standard output, and the password of all three accounts to standard error.
set -euo pipefail

link=$1
server=${link%/invitation/*}
password=$(od -An -N12 -tx1 /dev/urandom | tr -d ' \n')
cookies=$(mktemp -d)
trap 'rm -r "$cookies"' EXIT

# browse USER PATH [CURL OPTIONS]
browse() {
  curl --silent --show-error --fail --location --cookie "$cookies/$1" --cookie-jar "$cookies/$1" "${@:3}" "$server$2"
}

# submit USER PATH FIELDS sends the form on a page, with that page's token against forgery.
submit() {
  local token
  token=$(browse "$1" "$2" | grep -o 'name="_csrf" value="[^"]*' | sed -n '1s/.*"//p')
  browse "$1" "$2" --data "_csrf=$token&$3"
}

# join USER INVITATION
join() {
  submit "$1" "$2" "login=$1&password=$password&repeated=$password" >/dev/null
  submit "$1" /login "username=$1&password=$password" >/dev/null
}

token_of_new_clerk() {
  join "$1" "$(submit admin /admin/users "login=$1&role=CLERK" | grep -o '/invitation/[0-9a-f]*')"
  submit "$1" /account/tokens "name=example&days=1&current=$password" | grep -o 'taryfa_[0-9a-f]*'
}

join admin "${link#"$server"}"
clerk=$(token_of_new_clerk clerk)
checker=$(token_of_new_clerk checker)
echo "The accounts admin, clerk and checker have the password $password" >&2
echo "$clerk $checker"
