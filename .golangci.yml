version: "2"
linters:
  default: standard
  enable: [depguard, errorlint, gocritic, misspell, revive, unconvert, unparam]
  settings:
    # A layer imports only from those below it; docs/code.md draws them. The front ends may import any.
    depguard:
      rules:
        text-files-parallel:
          list-mode: lax
          files: ["**/internal/text/**", "**/internal/files/**", "**/internal/parallel/**", "!$test"]
          allow: [bookscope/internal/text, bookscope/internal/files, bookscope/internal/parallel]
          deny: &ours [{pkg: bookscope/, desc: it is not below this layer}]
        science:
          list-mode: lax
          files: ["**/sim/**", "!$test"]
          allow: [bookscope/internal/text, bookscope/internal/files, bookscope/internal/parallel, bookscope/sim]
          deny: *ours
        data:
          list-mode: lax
          files: ["**/internal/data/**", "!$test"]
          allow: [bookscope/internal/text, bookscope/internal/files, bookscope/internal/parallel, bookscope/sim, bookscope/internal/data]
          deny: *ours
        study:
          list-mode: lax
          files: ["**/internal/study/**", "!$test"]
          allow: [bookscope/internal/text, bookscope/internal/files, bookscope/internal/parallel, bookscope/sim, bookscope/internal/data, bookscope/internal/study]
          deny: *ours
        state:
          list-mode: lax
          files: ["**/internal/live/**", "!$test"]
          allow: [bookscope/internal/text, bookscope/internal/files, bookscope/internal/parallel, bookscope/sim, bookscope/internal/data, bookscope/internal/study]
          deny: *ours
        output:
          list-mode: lax
          files: ["**/views/**", "**/keymap/**", "!$test"]
          allow: [bookscope/internal/text, bookscope/internal/files, bookscope/internal/parallel, bookscope/sim, bookscope/keymap, bookscope/internal/terminal/cells]
          deny: *ours
        input:
          list-mode: lax
          files: ["**/model/**", "!$test"]
          allow: [bookscope/internal/text, bookscope/internal/files, bookscope/internal/parallel, bookscope/sim, bookscope/internal/data, bookscope/internal/study, bookscope/internal/live, bookscope/views, bookscope/keymap, bookscope/internal/config, bookscope/internal/terminal/keys]
          deny: *ours
        config:
          list-mode: lax
          files: ["**/internal/config/**", "!$test"]
          allow: [bookscope/internal/text, bookscope/internal/files, bookscope/internal/parallel, bookscope/sim, bookscope/internal/live, bookscope/keymap]
          deny: *ours
        export:
          list-mode: lax
          files: ["**/internal/export/**", "!$test"]
          allow: [bookscope/internal/text, bookscope/internal/files, bookscope/internal/parallel, bookscope/sim, bookscope/internal/study, bookscope/internal/terminal]
          deny: *ours
        terminal:
          list-mode: lax
          files: ["**/internal/terminal/**", "!$test"]
          allow: [bookscope/internal/text, bookscope/internal/files, bookscope/internal/parallel, bookscope/internal/terminal]
          deny: *ours
        no-screen:
          files: ["**/sim/**", "**/internal/data/**", "**/internal/study/**", "**/internal/live/**"]
          deny: [{pkg: github.com/charmbracelet, desc: the core knows no screen}]
    misspell:
      locale: UK
      ignore-rules: [color, colors, gray, center, optimize]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
