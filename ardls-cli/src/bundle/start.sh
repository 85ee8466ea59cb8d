#!/bin/sh
# For a double-click: starts the workbench and opens the browser, or opens it again if it is running.

here=$(CDPATH='' cd -P -- "$(dirname -- "$0")" && pwd -P) || exit 3

# Some file managers run a script without a terminal. It needs one, to show an error and to be stopped.
if [ ! -t 0 ] && [ ! -t 1 ] && [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
    for terminal in xdg-terminal-exec 'gnome-terminal --' 'konsole -e' 'xfce4-terminal -x' 'x-terminal-emulator -e' 'xterm -e'; do
        # shellcheck disable=SC2086 # a program and its option
        ! command -v "${terminal%% *}" >/dev/null || exec $terminal "$here/${0##*/}" "$@"
    done
fi

echo "Starting ARDLS; your browser opens in a moment. Keep this window open while you work, and close it to stop."
"$here/bin/ardls" serve --open "$@"
code=$?
if [ $code = 0 ] && [ -t 0 ]; then
    sleep 10 # it was running already, and says so
elif [ $code -gt 0 ] && [ $code -lt 128 ]; then
    echo "This start of ARDLS has ended. The reason stands above. Press Enter to close this window."
    read -r _
fi
exit $code
