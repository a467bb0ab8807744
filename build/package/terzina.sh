#!/bin/sh
# The command line, run by the Node inside the application. This file stands in resources/bin.
resources=$(dirname "$(dirname "$(readlink -f "$0")")")
application="$resources/../terzina-app"
[ -x "$application" ] || application="$resources/../MacOS/Terzina"
ELECTRON_RUN_AS_NODE=1 exec "$application" "$resources/cli/main.js" "$@"
