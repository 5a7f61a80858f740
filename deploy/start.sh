#!/usr/bin/env bash
# The image's entry point. The heap gets 70% of the container's memory, or less where that would leave the rest of the JVM
# under the 208 MiB that MemoryPlan counts on.
set -euo pipefail

limit=$(cat /sys/fs/cgroup/memory.max 2>/dev/null || cat /sys/fs/cgroup/memory/memory.limit_in_bytes 2>/dev/null || echo max)
share=70
if [[ "$limit" =~ ^[0-9]{1,9}$ ]]; then
  spare=$((100 - 208 * 1024 * 1024 * 100 / limit))
  share=$((spare > 70 ? 70 : spare < 30 ? 30 : spare))
fi

# train.sh has left the cache, if this JVM has one. VectorModule adds jdk.incubator.vector, for which it needs the export.
quick=(-Dwellspring.quick-start=true --add-exports java.base/jdk.internal.module=ALL-UNNAMED)
if [[ -f wellspring.aot ]]; then
  quick+=(-XX:AOTCache=wellspring.aot)
fi

# Huge pages spare the large batteries many misses of the TLB. A container of under 1 GB cannot spare what they round up.
pages=()
if [[ ! "$limit" =~ ^[0-9]{1,9}$ ]] && grep -qsF '[madvise]' /sys/kernel/mm/transparent_hugepage/enabled; then
  pages=(-XX:+UseTransparentHugePages)
fi

# Tomcat, SQLite and uploaded archives all need a temporary folder.
TMPDIR=$(bash "$(dirname "$0")/temporary-folder.sh")
export TMPDIR
health_address="$TMPDIR/wellspring-health-$HOSTNAME-$UID"
rm -f "$health_address"
# The next start may be under another user id of the same group.
umask 002

# Each of glibc's arenas keeps the memory that the compiler's threads have freed.
export MALLOC_ARENA_MAX=2
# The AOT cache holds only with compressed pointers. Asking for them keeps the heap under 32 GiB on a large host.
exec java -XX:MaxRAMPercentage="$share" -XX:MinRAMPercentage="$share" -XX:InitialRAMPercentage=0.5 \
  -XX:+UseCompressedOops -Djava.io.tmpdir="$TMPDIR" -Dwellspring.health-address-file="$health_address" \
  -XX:+ExitOnOutOfMemoryError "${pages[@]}" "${quick[@]}" -jar wellspring.jar "$@"
