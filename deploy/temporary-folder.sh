#!/usr/bin/env bash
# Prints a folder that the container can write. With a read-only root, /tmp is not one.
for folder in "${TMPDIR:-/tmp}" "${WELLSPRING_DATADIR:-/data}/tmp" /dev/shm; do
  if mkdir -p "$folder" 2>/dev/null && [[ -w "$folder" ]]; then
    echo "$folder"
    exit
  fi
done
echo 'No folder can be written. Mount a volume on /data, or a tmpfs on /tmp.' >&2
exit 1
