- id: corrigenda-scan
  name: corrigenda scan
  description: Checks a manuscript's tables and formulas against themselves.
  entry: corrigenda scan
  language: python
  files: '\.(tex|md|qmd|Rmd|docx)$'
  # One process, which uses all cores itself and prints one summary.
  require_serial: true
