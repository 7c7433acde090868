#!/bin/bash
# Tests `spinice --slurm` against real Slurm: one private node on loopback, stopped again however this ends.
# Usage: .ci/slurm.sh SPINICE     on Debian; SPINICE is the path of the installed tool.
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "$0")/common.sh"

spinice=$(realpath "${1:?usage: .ci/slurm.sh SPINICE}")
export PATH=$PATH:/usr/sbin
work=$(mktemp -d)
export SLURM_CONF=$work/slurm.conf
daemons=()

# Polls a command for up to two minutes.
await() {
    local deadline=$((SECONDS + 120))
    until "$@"; do
        ((SECONDS < deadline)) || return 1
        sleep 0.1
    done
}

queue_is_empty() { [[ -z $(squeue --noheader) ]]; }
node_is_idle() { [[ $(sinfo --noheader --format=%t 2>/dev/null) == idle ]]; }
has_checkpoint() { [[ -n $(find "$1" -name '*.unit' -print -quit) ]]; }

finish() {
    local status=$?
    set +e
    if ((${#daemons[@]} == 3)) && scontrol ping >/dev/null 2>&1; then
        scancel --user="$(id -un)" && await queue_is_empty
    fi
    for ((i = ${#daemons[@]} - 1; i >= 0; i--)); do
        kill "${daemons[i]}" 2>/dev/null
        wait "${daemons[i]}"
    done
    ((status == 0 || failed > 0)) || failed=1
    ((failed == 0)) || find "$work" -name '*.log' -exec tail -v -n 15 {} +
    rm -rf "$work"
    summarise slurm
    exit $?
}
trap finish EXIT
trap 'exit 1' HUP INT TERM

# Two free ports in a row, below the range that the kernel hands out to clients.
free_port() {
    local port
    while port=$((20000 + RANDOM % 6000 * 2)); do
        [[ -n $(ss -Htan "sport = $port or sport = $((port + 1))") ]] || break
    done
    echo "$port"
}

start_slurm() {
    # Slurm listens on the address of the host's name, and has no setting for another.
    local host host_address port
    host=$(hostname -s)
    if getent ahosts "$(hostname)" | grep -qvE '^(127\.|::1 )'; then
        echo "'$host' is not a loopback name: run this under unshare --uts, after 'hostname localhost'." >&2
        return 1
    fi
    host_address=$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }')
    port=$(free_port)
    mkdir "$work/state" "$work/spool"
    cat >"$SLURM_CONF" <<END
ClusterName=spinice
SlurmctldHost=$host($host_address)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$work/munge.socket
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
NodeName=$host NodeAddr=$host_address CPUs=2
PartitionName=main Nodes=$host Default=YES
PartitionName=long Nodes=$host
END
    (umask 077 && head -c 128 /dev/urandom >"$work/munge.key")
    chmod 755 "$work"
    munged --foreground --key-file="$work/munge.key" --socket="$work/munge.socket" \
        --pid-file="$work/munge.pid" --seed-file="$work/munge.seed" >"$work/munged.log" 2>&1 &
    daemons+=($!)
    await test -S "$work/munge.socket"
    slurmctld -D >"$work/slurmctld.log" 2>&1 &
    daemons+=($!)
    slurmd -D >"$work/slurmd.log" 2>&1 &
    daemons+=($!)
    await node_is_idle
    check "the daemons listen on loopback only" \
        test "$(ss -Htln "sport = $port or sport = $((port + 1))" | awk '{ print $4 }' | sort | xargs)" \
        = "$host_address:$port $host_address:$((port + 1))"
}

job_has() { scontrol show job "$1" | grep -F -- "$2" >/dev/null; }
refuses() { local status=0; "$spinice" "$@" 2>refusal.log || status=$?; ((status == 2)) && queue_is_empty; }

# Each task takes the whole node, so the first checkpoint is task 1's, and task 3 is still waiting.
test_cancelled_tasks() {
    local run=(sample ice L=4 "h=0.2,0.4,0.6" --sweeps 1e6 --seed 7) merge array
    "$spinice" "${run[@]}" >plain.csv 2>plain.log
    merge=$("$spinice" "${run[@]}" --run cancelled --checkpoint 0.05 --threads 1 \
        --slurm 3 --sbatch=--exclusive 2>submit.log)
    array=$(squeue --noheader --name=spinice --format=%F | sort -u)
    await has_checkpoint cancelled
    scancel "${array}_1" "${array}_3"
    await queue_is_empty
    check "task 1 was cancelled as it ran" grep -q CANCELLED "cancelled/slurm/shard-${array}_1.log"
    check "task 1 saved its work" grep -q "work so far is kept" "cancelled/slurm/shard-${array}_1.log"
    check "task 2 did its share" grep -q "shard 2/3 is done" "cancelled/slurm/shard-${array}_2.log"
    check "task 3 never ran" test ! -e "cancelled/slurm/shard-${array}_3.log"
    check "the merge job gives the plain run's numbers" cmp plain.csv "cancelled/slurm/merge-$merge.out"
    check "other parameters are refused before anything is queued" \
        refuses sample ice L=2 h=0 --run cancelled --slurm 2
}

test_quoting() {
    local run=(sample pyrochlore L=2 "T=1,2" b=3 J=1 --error 2e-4) merge
    local name="it's a \"run\" \$(touch oops) \`touch oops\`; 100%j"$'\nEND\n*'
    "$spinice" "${run[@]}" --format json >plain.json
    mkdir "from $name"
    merge=$(cd "from $name" && "$spinice" "${run[@]}" --run "$name" --out "$name.json" --slurm 2 \
        --sbatch="--time=7 -p long" --sbatch="--comment=a b's \$HOME" 2>submit.log)
    check "sbatch gets the time limit" job_has "$merge" TimeLimit=00:07:00
    check "sbatch gets the partition" job_has "$merge" Partition=long
    check "sbatch gets a value with spaces and quotes" job_has "$merge" "Comment=a b's \$HOME"
    await queue_is_empty
    check "odd names reach the jobs as they are" cmp plain.json "from $name/$name.json"
    check "the log is where the tool said" test -e "from $name/$name/slurm/merge-$merge.log"
    check "a backslash, which Slurm drops from a path, is refused" refuses "${run[@]}" --run 'a\b' --slurm 2
    check "no name was run as a command" test -z "$(find . -name oops)"
    check "an option that Slurm rejects queues nothing" refuses "${run[@]}" --run bad --slurm 2 --sbatch="-p none"
}

test_dry_run() {
    local run=(compare monomer-dimer kagome L=16 "z=0.5,1" --sweeps 200000) merge
    "$spinice" "${run[@]}" >plain.csv 2>plain.log
    "$spinice" "${run[@]}" --run dry --slurm 2 --dry-run >queue.sh
    check "--dry-run queues nothing" queue_is_empty
    check "--dry-run makes no folder" test ! -e dry
    merge=$(sh queue.sh | awk '{ print $2 }')
    await queue_is_empty
    check "the printed script gives the plain run's verdict" cmp plain.csv "dry/slurm/merge-$merge.out"
}

need slurmctld slurmd slurm-client munge iproute2
start_slurm
cd "$work"
test_cancelled_tasks
test_quoting
test_dry_run
