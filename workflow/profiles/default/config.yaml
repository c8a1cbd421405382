# One broken paper must not stop the others.
keep-going: true
# The workflow takes a lock of its own, which the system frees after a crash.
nolock: true
# A job's receipt names its inputs and is written last, so Snakemake's records are not needed.
ignore-incomplete: true
drop-metadata: true
rerun-triggers: [mtime]
# The default scheduler starts a linear-programming solver for every choice.
scheduler: greedy
