package cli

import "testing"

func TestAMistakeIsNamedWithItsMend(t *testing.T) {
	const impact = `unknown command "impakt"; did you mean impact?`
	for line, want := range map[string]string{
		"impakt": impact, "impakt --json": impact, "impakt --p 7": impact, "impakt --help": impact, "help impakt": impact,
		"--ascii impakt": impact, "--seed 3 impakt --json": impact,
		"rnu":              `unknown command "rnu"; did you mean run?`,
		"RUN":              `unknown command "RUN"; did you mean run?`,
		"fig 4":            `unknown command "fig"; did you mean figure?`,
		"tour":             `unknown command "tour"; did you mean --tour?`,
		"version":          `unknown command "version"; did you mean --version?`,
		"completion bsah":  `unknown command "bsah"; did you mean bash?`,
		"completion elvis": `unknown command "elvis"; the commands are bash, fish, powershell and zsh`,
		"run --stpes 5":    "unknown flag --stpes; did you mean --steps?",
		"oil.csv":          `unknown command "oil.csv"; a file goes after --prices, --book, --lesson or --config`,
		"run 100":          `unexpected "100"; the form is bookscope run [flags]`,
		"lesson tour b":    `unexpected "b"; the form is bookscope lesson [NAME] [flags]`,
		"run --steps":      "--steps needs a value, as in --steps N: steps to measure in each run",
		"--series":         "--series goes after a command; it is a flag of run",
		"run -json":        "unknown flag -json; did you mean --json?",
		"run -p 0.1":       "unknown flag -p; did you mean --p?",
		"run --x":          "unknown flag --x; see bookscope run --help",
		"run --speed 5":    "--speed is a flag of the live screen, not of run",
		"run --a\x1b[2Jb":  `unknown flag --a\x1b[2Jb; see bookscope run --help`,
	} {
		if got := call(t, "", line); got != (result{2, "", "bookscope: " + want + "\n"}) {
			t.Errorf("%q: got %+v, want %s", line, got, want)
		}
	}
	for _, line := range []string{"help", "help run", "help completion zsh", "completion fish", "__complete imp", "__completeNoDesc imp"} {
		succeed(t, "", line)
	}
}
