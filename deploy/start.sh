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

# train.sh has left the cache, if this JVM has one. QuickStart adds jdk.incubator.vector, for which it needs the export.
quick=(-Dwellspring.quick-start=true --add-exports java.base/jdk.internal.module=ALL-UNNAMED)
if [[ -f wellspring.aot ]]; then
  quick+=(-XX:AOTCache=wellspring.aot)
fi

# Each of glibc's arenas keeps the memory that the compiler's threads have freed.
export MALLOC_ARENA_MAX=2
exec java -XX:MaxRAMPercentage="$share" -XX:MinRAMPercentage="$share" -XX:InitialRAMPercentage=0.5 \
  -XX:+ExitOnOutOfMemoryError "${quick[@]}" -jar wellspring.jar "$@"
