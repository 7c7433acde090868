#!/bin/sh
# Prints a simulated magnetometer file whose parameters are known. With no arguments it makes
# simulated-dy2ti2o7.csv again, within the noise if the sampler has changed since.
# Usage: simulate-dy2ti2o7.sh [SEED [NOISE [TEMPERATURES]]]     NOISE is the standard deviation of m.
set -eu
seed=${1:-1} noise=${2:-0.002} temperatures=${3:-0.5,0.8,1.2,1.8,3}
J=1.05 moment=9.87 demag=0.15 milligrams=4.2

table=$(spinice sample pyrochlore L=4 "T=$temperatures" B=0.025:2:80 \
    --material Dy2Ti2O7 --J $J --moment $moment --sweeps 150000 --seed "$seed")

cat <<END
# SIMULATED, not measured: Monte Carlo of the nearest-neighbour model, made by simulate-dy2ti2o7.sh.
# J = $J K; moment = $moment muB; demagnetising factor = $demag; Gaussian noise of $noise in m.
# Sample mass: $milligrams mg
Temperature (K),Magnetic Field (Oe),Moment (emu)
END
echo "$table" | LC_ALL=C awk -F, -v seed="$seed" -v noise="$noise" -v moment=$moment -v demag=$demag -v mg=$milligrams '
    # Park and Miller, because rand() differs from one awk to the next.
    function uniform() { state = (state * 48271) % 2147483647; return state / 2147483647 }
    function gauss(  radius) { radius = sqrt(-2 * log(uniform())); return radius * cos(2 * pi * uniform()) }
    BEGIN {
        pi = atan2(0, -1); state = 1 + (seed * 1000003) % 2147483646
        emuPerIon = moment * 9.2740100657e-21
        ions = 2 * 6.02214076e23 * mg / 1000 / 532.73
        ionsPerCubicCm = 16 / 10.136e-8 ^ 3
    }
    NR == 1 { for (i = 1; i <= NF; i++) column[$i] = i; next }
    {
        m = $column["m"]
        applied = 1e4 * $column["B"] + demag * 4 * pi * m * emuPerIon * ionsPerCubicCm
        printf "%g,%.1f,%.5e\n", $column["T"], applied, (m + noise * gauss()) * emuPerIon * ions
    }'
