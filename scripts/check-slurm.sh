#!/usr/bin/env bash
# Runs the five papers through a private one-node Slurm, and compares the findings with a local run.
#
# Needs root and Debian's slurm-wlm, munge and iproute2. The cluster lives in network, mount and
# process namespaces of its own, on loopback, so it ends with this script and touches no real one.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)

if [ "${1:-}" != --inside ]; then
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    chmod 755 "$scratch"
    uv=$checkout/.venv/bin/uv
    "$uv" venv --quiet --python "$checkout/.venv/bin/python" "$scratch/env"
    "$uv" pip install --quiet --compile-bytecode --python "$scratch/env/bin/python" \
        --constraint "$checkout/requirements.txt" "$checkout[slurm]"
    unshare --net --mount --pid --fork --mount-proc --kill-child "$0" --inside "$scratch"
    exit
fi

cd "$2"
ip link set lo up
# Slurm resolves no address on a machine that has only 127.0.0.1.
ip address add 127.0.0.2/8 dev lo
# The executor drops SLURM_CONF before its nested srun, so the file must be in the default place.
mount -t tmpfs tmpfs /etc/slurm
mkdir state spool munge
node=$(hostname -s)
# More than this machine has, as a node has more than the machine from which one submits.
threads=$(($(nproc) + 1))
cat >/etc/slurm/slurm.conf <<CONF
ClusterName=private
SlurmctldHost=$node(127.0.0.1)
AuthInfo=socket=$PWD/munge/socket
SlurmUser=root
StateSaveLocation=$PWD/state
SlurmdSpoolDir=$PWD/spool
SlurmctldPidFile=$PWD/slurmctld.pid
SlurmdPidFile=$PWD/slurmd.pid
SlurmctldLogFile=$PWD/slurmctld.log
SlurmdLogFile=$PWD/slurmd.log
JobCompType=jobcomp/filetxt
JobCompLoc=$PWD/completed.txt
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SlurmdParameters=config_overrides
NodeName=$node NodeAddr=127.0.0.1 CPUs=$threads RealMemory=4000
PartitionName=main Nodes=ALL Default=YES State=UP
CONF
mungekey --create --keyfile munge/key
munged --key-file munge/key --socket "$PWD/munge/socket" --pid-file "$PWD/munge/pid" \
    --log-file "$PWD/munge/log" --seed-file "$PWD/munge/seed"
slurmctld
slurmd
for _ in $(seq 30); do
    [ "$(sinfo --noheader --format %t)" = idle ] && break
    sleep 1
done

export PATH=$PWD/env/bin:$PATH
timeout 1500 corrigenda run --out cluster -- \
    --workflow-profile slurm --slurm-no-account --slurm-status-command squeue \
    --set-threads solve_tube_bending="$threads"
grep -q "ProcCnt=$threads " completed.txt
corrigenda run --out local >/dev/null 2>&1
cmp cluster/results/findings.csv local/results/findings.csv
cmp cluster/report/index.html local/report/index.html
jobs=$(grep -c JobState=COMPLETED completed.txt)
[ "$jobs" = "$(find local/results -name '*.log' | wc -l)" ]
echo "Slurm completed all $jobs jobs; findings and report equal those of a local run."
