#!/usr/bin/env bash
# Runs the service once while the image is built, so that the JVM writes the classes that it needs into an AOT cache.
set -euo pipefail

if ! java -XX:AOTMode=off -version >/dev/null 2>&1; then
  echo 'This JVM has no AOT cache, so the service will start more slowly.'
  exit
fi

port=18080
data=$(mktemp -d)
ask() {
  { exec 3<>"/dev/tcp/127.0.0.1/$port"; } 2>/dev/null || return
  printf 'GET %s HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n' "$1" >&3
  grep -q '^HTTP/1.1 200' <&3
}

# The cache cannot hold the classes of a module that is added after the start.
TMPDIR="$data" JDK_JAVA_OPTIONS='-XX:AOTCacheOutput=wellspring.aot -Dwellspring.vector=off' bash start.sh \
  --server.address=127.0.0.1 --server.port=$port --wellspring.data-dir="$data" >"$data/log" 2>&1 &
for _ in {1..600}; do
  (ask /actuator/health/readiness) && break
  sleep 0.2
done
for path in '/v1/uniforms?seed=1' '/v1/variates/normal?seed=1&count=1000' /v1/streams /v1/jobs /actuator/prometheus; do
  (ask "$path") || { cat "$data/log"; exit 1; }
done
kill $!
wait $! || true
test -f wellspring.aot || { cat "$data/log"; exit 1; }
rm -r "$data"
