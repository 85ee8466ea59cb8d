#!/bin/sh
# For a double-click: the workbench, which others on this computer's network can reach too.

exec "$(dirname -- "$0")/Start ARDLS.${0##*.}" --host 0.0.0.0 "$@"
