#!/usr/bin/env bash
# test_browser.sh REPORT.html: runs tests/support/browser.js on it in headless Chromium.
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
{ cat "$1" && echo '<script>' && cat tests/support/browser.js && echo '</script>'; } >"$scratch/report.html"

# Chromium's own window cannot be as narrow as a phone, and as root it has no sandbox.
options=(--headless --disable-gpu --disable-background-networking --user-data-dir="$scratch/profile")
((EUID != 0)) || options+=(--no-sandbox)
for width in 1200 360; do
    cat >"$scratch/frame.html" <<PAGE
<pre></pre><script>onmessage = (event) => document.querySelector("pre").append(event.data)</script>
<iframe src="report.html" width="$width" height="800"></iframe>
PAGE
    verdict=$(chromium "${options[@]}" --virtual-time-budget=5000 --dump-dom \
        "file://$scratch/frame.html" 2>/dev/null | sed -n 's/.*<pre>\(.*\)<\/pre>.*/\1/p')
    echo "${verdict:-$width px: no answer}"
    [[ $verdict == "$width px: passed" ]]
done
