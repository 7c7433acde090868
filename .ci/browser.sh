#!/usr/bin/env bash
# browser.sh WORK: opens WORK/report, and the page of a derivation full of markup, in headless Chromium.
set -uo pipefail
# shellcheck source=.ci/common.sh
. .ci/common.sh

work=$1
need chromium python3 || exit 1

hostile="$work/<img src=x onerror=alert(1)>.md"
cat >"$hostile" <<'TEXT'
# <script>document.title = "injected"</script>

<img class="injected" src="x"> [link](javascript:alert(1)) ![picture](absent.png) and $a < b$.

```spinice
# </pre><b class="injected">comment</b>
assume x > 0
claim root "<i class='injected'>label</i>": sqrt(x^2) = x
claim wrong: sqrt(x^2) = -x
```
TEXT

writes_page() { "$work/tool/spinice" verify "$hostile" --out "$work/own.html" >/dev/null; [ $? -eq 1 ]; }

check "the report is sound" /usr/bin/python3 .ci/inspect_page.py "$work/report/index.html" --figures 6
check "a user's derivation gets a page" writes_page
check "its markup stays text" /usr/bin/python3 .ci/inspect_page.py "$work/own.html" \
    --text '<img src=x onerror=alert(1)>.md' --text '<script>document.title' --text '</pre><b class="injected">' \
    --text "<i class='injected'>label</i>"
summarise browser
