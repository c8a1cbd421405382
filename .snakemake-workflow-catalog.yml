usage:
  mandatory-flags:
    desc: >-
      No flags are needed. Install the package beside Snakemake first, with `pip install .` in a
      clone of the same version. The workflow writes its own report, report/index.html.
    flags:
  software-stack-deployment:
    conda: false
    apptainer: false
    apptainer+conda: false
  report: false
