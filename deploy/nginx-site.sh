#!/bin/sh
# Prints nginx.conf for a running deployment: nginx-site.sh FILE. It needs nginx 1.27.3 or later to follow DNS.
set -eu

# A replica may be silent for as long as it may compute.
timeout=$((${WELLSPRING_COMPUTE_SECONDS:-300} + 30))
edits="s/_timeout 330s/_timeout ${timeout}s/"

version=$(nginx -v 2>&1 | sed 's|.*nginx/||; s| .*||')
if [ "$(printf '1.27.3\n%s\n' "$version" | sort -V | head -n 1)" = 1.27.3 ]; then
  # A replica that is made again gets a new address, so names are looked up for as long as nginx runs.
  resolver=$(awk '$1 == "nameserver" { print $2 ~ /:/ ? "[" $2 "]" : $2; exit }' /etc/resolv.conf)
  edits="$edits; s/least_conn;/& zone wellspring 64k; resolver $resolver valid=5s;/; s/fail_timeout=2s/& resolve/"
fi

sed "$edits" "$1"
