version: "2"
run:
  allow-parallel-runners: true
linters:
  enable: [errorlint, gocritic, misspell, nolintlint, revive, unconvert, unparam, usestdlibvars]
  settings:
    misspell:
      mode: restricted
  exclusions:
    presets: [std-error-handling]
    rules:
      # Components read best with the element names unqualified.
      - path: ^app/
        text: "dot.imports|ST1001"
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [sudokusat]
