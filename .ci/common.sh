# shellcheck shell=bash
# What the stages of .ci/run share.

passed=0 failed=0

# check DESCRIPTION COMMAND...: runs the command and counts its outcome.
check() {
    local description=$1
    shift
    if "$@"; then
        passed=$((passed + 1))
        echo "ok      $description"
    else
        failed=$((failed + 1))
        echo "FAILED  $description"
    fi
}

# summarise NAME: prints the count that .ci/run reads, and fails if a check did.
summarise() {
    echo "$1: $passed passed, $failed failed"
    [ "$failed" -eq 0 ]
}

# need PACKAGE...: installs the Debian packages that are missing.
need() {
    local package missing=() as_root=()
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    [ "$(id -u)" -eq 0 ] || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq &&
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
            apt-get install -qq --no-install-recommends "${missing[@]}" >/dev/null
}
