# Run through .ci/release, which sets VERSION and COMMIT and fills .release/.
version: 2
project_name: bookscope

snapshot:
  version_template: "{{ .Env.VERSION }}"

builds:
  - goos: [linux, darwin, windows]
    goarch: [amd64, arm64]
    env: [CGO_ENABLED=0]
    flags: [-trimpath]
    ldflags:
      - -s -w
      - -X {{ .ModulePath }}/internal/cli.builtVersion={{ .Version }}
      - -X {{ .ModulePath }}/internal/cli.builtCommit={{ .Env.COMMIT }}

archives:
  - name_template: 'bookscope_{{ .Version }}_{{ replace .Os "darwin" "macos" }}_{{ .Arch }}'
    wrap_in_directory: true
    formats: [tar.gz]
    format_overrides:
      - {goos: windows, formats: [zip]}
    files:
      - README.md
      - LICEN[CS]E*
      - docs
      - {src: .release/bookscope.html, dst: ., strip_parent: true}
      - {src: ".release/{{ .Os }}/{{ .Arch }}/THIRD-PARTY-NOTICES.txt", dst: ., strip_parent: true}
      - {src: .release/bookscope.1, dst: man, strip_parent: true}
      - {src: .release/completions/*, dst: completions, strip_parent: true}

checksum:
  name_template: checksums.txt
