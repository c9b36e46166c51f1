#!/bin/sh
# Puts EMG Studio, as it lies in this folder, in the desktop's menu.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
share=${XDG_DATA_HOME:-$HOME/.local/share}
mkdir -p "$share/applications" "$share/icons/hicolor/scalable/apps"
cp "$here/_internal/resources/icon.svg" "$share/icons/hicolor/scalable/apps/emgstudio.svg"
{
    grep -v '^Exec=' "$here/_internal/resources/emgstudio.desktop"
    printf 'Exec="%s/emgstudio" %%f\n' "$here"
} >"$share/applications/emgstudio.desktop"
echo "EMG Studio is in the menu."
