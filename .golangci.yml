version: "2"
linters:
  default: standard
  enable: [errorlint, gocritic, misspell, revive, unconvert, unparam]
  settings:
    misspell:
      locale: UK
      ignore-rules: [color, colors, gray, center, optimize]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
