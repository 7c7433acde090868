#!/usr/bin/env bash
# package.sh WORK: packs a fresh clone, installs the tool as WORK/tool/spinice, and uses it as a new user would.
set -uo pipefail
# shellcheck source=.ci/common.sh
. .ci/common.sh

work=$1
spinice=$work/tool/spinice
need unzip || exit 1

pack() { git clone --quiet "file://$PWD" "$work/clone" && dotnet pack "$work/clone" -v:quiet -o "$work/packages"; }

install() { dotnet tool install SpinIceTheory.Cli --tool-path "$work/tool" --source "$work/packages"; }

# holds PACKAGE FILE...: each file is in the package.
holds() {
    local listing file
    listing=$(unzip -Z1 "$work/packages/$1".[0-9]*.nupkg) || return 1
    for file in "${@:2}"; do
        grep -qxF "$file" <<<"$listing" || { echo "$1 lacks $file"; return 1; }
    done
}

are_small() { [ -z "$(find "$work/packages" -name '*.nupkg' -size +35000000c)" ]; }

# The examples must get today's packages, not those that an earlier run left in the cache under the same version.
as_client() { (cd "$work/clone/examples" && NUGET_PACKAGES="$work/cache" "$@"); }

example_prints() {
    local expected=$1 printed
    printed=$(as_client "${@:2}")
    echo "$printed"
    grep -qF "$expected" <<<"$printed"
}

# Numbers, letter case and figures are where a locale or a missing font would show.
sample_outputs() (
    cd "$work" || exit 1
    "$spinice" verify --format json
    "$spinice" curve husimi T=0.5 B=0:2:5 --material DY2TI2O7 --format table
    "$spinice" sample ICE L=2 h=0.5 --sweeps 2000
    "$spinice" import clone/examples/simulated-dy2ti2o7.csv --material Dy2Ti2O7
    "$spinice" figure rg-flow --out flow.svg && cat flow.svg
    "$spinice" figure rg-flow --out flow.png && cksum flow.png
)

same_output_with() { (export "${@?}" 2>/dev/null; sample_outputs 2>&1) | cmp - "$work/outputs"; }

check "a fresh clone packs" pack
check "the tool installs" install
check "every package is under 35 MB" are_small
check "the tool carries its notices" holds SpinIceTheory.Cli README.md LICENSE NOTICES.md \
    licenses/DejaVu/LICENSE licenses/KaTeX/LICENSE licenses/SkiaSharp/THIRD-PARTY-NOTICES.txt
for library in SpinIceTheory SpinIceTheory.{Symbolic,Sampling,Comparison}; do
    check "$library carries its docs" holds "$library" README.md LICENSE "lib/net10.0/$library.xml"
done

check "the installed tool reproduces the paper" env -C "$work" "$spinice" reproduce --effort quick

sample_outputs >"$work/outputs" 2>&1
check "figures have text" grep -q fugacity "$work/flow.svg"
echo '<fontconfig></fontconfig>' >"$work/no-fonts.conf"
check "output is the same with no fonts" same_output_with FONTCONFIG_FILE="$work/no-fonts.conf"
check "output is the same in German" same_output_with LC_ALL=de_DE.UTF-8
check "output is the same in Turkish" same_output_with LC_ALL=tr_TR.UTF-8

ln -s "$work/packages" "$work/clone/artifacts"
check "the C# example runs" example_prints "bethe: Passed" dotnet run --project csharp
check "the F# example runs" example_prints "peak: Proved" dotnet fsi tour.fsx
summarise package
