#!/usr/bin/env bash
# The image's health check. It is written in bash, since the JRE image has no curl.
set -eu

read -r host port path security <"$(bash "$(dirname "$0")/temporary-folder.sh")/wellspring-health-$HOSTNAME-$UID"
exec 3<>"/dev/tcp/$host/$port"
# Bash cannot speak TLS, so there a connection has to be enough.
if [[ "$security" == plain ]]; then
  printf 'GET %s HTTP/1.0\r\n\r\n' "$path" >&3
  grep -q '^HTTP/1.. 200' <&3
fi
