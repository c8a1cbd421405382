# A rule for each job, such as solve_tube_bending: each paper names its own tables and figures.
for job in LOADED.plan.jobs():

    rule:
        """One step for one paper, the scan of one document, or the report."""
        name:
            job.name
        input:
            ticket=ticket(job),
            results=names(job.inputs),
        output:
            results=names(job.results),
        log:
            str(job.log),
        priority: NEEDS[job.step][2]
        resources:
            mem_mb=NEEDS[job.step][0],
            runtime=minutes(job),
        params:
            heading=LOG_HEADING,
            program=program,
        shell:
            "echo {params.heading:q} > {log:q}; {params.program} {input.ticket:q} >> {log:q} 2>&1"
