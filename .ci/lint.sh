#!/usr/bin/env bash
# The compilers with warnings as errors, then the formatters and linters of every language in the tree.
set -uo pipefail
# shellcheck source=.ci/common.sh
. .ci/common.sh

need shellcheck pyflakes3 pycodestyle || exit 1
dotnet tool restore >/dev/null || exit 1

mapfile -t fsharp < <(git ls-files '*.fs' '*.fsi' '*.fsx')
mapfile -t shell < <(git ls-files '*.sh' .ci/run)
mapfile -t python < <(git ls-files '*.py')

# `dotnet format` leaves long lines alone.
lines_fit() {
    ! LC_ALL=C.UTF-8 git --no-pager grep -nE '^.{121,}' -- '*.cs' '*.sh' '*.js' '*.css' ':!src/Cli/Embedded'
}

# On a copy of the tracked files, which keeps the linter out of the generated ones in obj/.
lint_fsharp() (
    copy=$(mktemp -d)
    trap 'rm -rf "$copy"' EXIT
    cp --parents "${fsharp[@]}" "$copy"
    dotnet dotnet-fsharplint lint --lint-config fsharplint.json "$copy/**/*.fs" | grep -v ' Finished: 0 warnings'
)

check "the solution builds without a warning" dotnet build -warnaserror -warnnotaserror:NU1900 -v:quiet
check "C# is formatted and passes the analyzers" dotnet format --verify-no-changes --no-restore
check "lines fit 120 columns" lines_fit
check "F# is formatted" dotnet fantomas --check "${fsharp[@]}"
check "F# passes the linter" lint_fsharp
check "shell scripts pass the linter" shellcheck -x "${shell[@]}"
check "Python passes the linter" pyflakes3 "${python[@]}" /dev/null
check "Python is formatted" pycodestyle --max-line-length=120 "${python[@]}" /dev/null
summarise lint
