package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"bookscope/internal/config"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/lab"
)

// modelFlags are the flags that choose parameters and a seed.
type modelFlags struct {
	command *cobra.Command
	preset  lab.Preset
	config  string
	given   map[*sim.Param]string
	file    *config.Settings

	anyModel bool // the model varies, so every model's flags are welcome

	// After resolve:
	params sim.Params
	seed   uint64
	keys   *keymap.Map
}

func addModelFlags(c *cobra.Command, defaultSeed uint64, seedHelp string) *modelFlags {
	m := &modelFlags{command: c, preset: lab.Presets()[0], given: map[*sim.Param]string{}, seed: defaultSeed}
	var names []string
	for _, preset := range lab.Presets() {
		names = append(names, preset.Name)
	}
	c.Flags().Var(&parsed{kind: "NAME", parse: func(name string) error {
		var found bool
		if m.preset, found = lab.FindPreset(name); !found {
			return fmt.Errorf("must be one of %s, not %q", strings.Join(names, ", "), name)
		}
		return nil
	}}, "preset", "start from a preset; see bookscope presets")
	complete(c, "preset", names)
	c.Flags().StringVar(&m.config, "config", "", "read settings from this TOML `FILE`, over the preset; flags win over both")
	seedFlag(c, &m.seed, seedHelp)

	for _, q := range sim.Table {
		value := &parsed{kind: "X", parse: func(text string) error { m.given[q] = text; return nil }}
		if q.Active(sim.Default()) || !q.BelongsTo(sim.Exclusion) && !q.IsAuto(sim.Default()) {
			value.shown = q.Text(sim.Default())
		}
		flag := c.Flags().VarPF(value, q.Name, "", flagHelp(q))
		switch {
		case q.IsSwitch():
			value.kind, flag.NoOptDefVal = "bool", "true"
			complete(c, q.Name, q.Choices)
		case q.IsAuto(sim.Default()):
			complete(c, q.Name, []string{"auto"})
		case q.Choices != nil:
			value.kind = "NAME"
			complete(c, q.Name, q.Choices)
		}
	}
	return m
}

func flagHelp(q *sim.Param) string {
	help, _, _ := strings.Cut(strings.TrimSuffix(q.Meaning, "."), ". ")
	switch {
	case q.Symbol != q.Name:
		help = q.Symbol + ": " + help
	case !q.BelongsTo(sim.Exclusion):
		help = owners(q) + ": " + help
	}
	if q.Choices != nil && !q.IsSwitch() {
		help += ": " + q.Accepts(sim.Default())
	}
	return help
}

// merge layers the defaults, the preset, the settings file and the flags.
// It returns remarks on the file.
func (m *modelFlags) merge() (warnings []string, err error) {
	m.params, m.keys = m.preset.Params, keymap.Default()
	if m.command.Flags().Changed("config") {
		if m.file, err = config.LoadSettings(m.config, m.params); err != nil {
			return nil, usageError{err}
		}
		m.params, m.keys, warnings = m.file.Params, m.file.Keys, m.file.Notes
		if own := m.file.Preset; own != nil {
			if m.command.Flags().Changed("preset") && own.Name != m.preset.Name {
				where := m.file.Where("preset")
				warnings = append(warnings, fmt.Sprintf("--preset has no effect, since %s sets preset %s.", where, own.Name))
			}
			m.preset = *own
		}
		if m.file.Seed != nil && !m.command.Flags().Changed("seed") {
			m.seed = *m.file.Seed
		}
	}
	// The variants come last in the table, but decide what the others accept.
	for _, q := range slices.Backward(sim.Table) {
		if text, ok := m.given[q]; ok {
			if m.params, err = q.Parse(m.params, text); err != nil {
				return nil, usage("--" + err.Error())
			}
		}
	}
	return warnings, m.refuseOtherModels()
}

// refuseOtherModels names the first flag that the model in force does not have.
func (m *modelFlags) refuseOtherModels() error {
	for _, q := range sim.Table {
		if _, given := m.given[q]; !given || m.anyModel || q.BelongsTo(m.params.Model) {
			continue
		}
		return foreign("--", q, m.params.Model)
	}
	return nil
}

// foreign says that a parameter, given after this prefix, belongs to another model.
func foreign(prefix string, q *sim.Param, model sim.Model) error {
	return usage(fmt.Sprintf("%s%s belongs to model %s, not %s; give --model %[3]s, or drop it", prefix, q.Name, owners(q), model))
}

// owners names the models that have a parameter.
func owners(q *sim.Param) string {
	var names []string
	for _, model := range sim.Models() {
		if q.BelongsTo(model) {
			names = append(names, model.String())
		}
	}
	return strings.Join(names, " or ")
}

// resolve is merge with the result validated. It returns remarks on flags that
// have no effect.
func (m *modelFlags) resolve() (warnings []string, err error) {
	if warnings, err = m.merge(); err != nil {
		return nil, err
	}
	if err := m.params.Validate(); err != nil {
		return nil, m.blame(err)
	}
	for _, q := range sim.Table {
		if _, ok := m.given[q]; ok && !q.Used(m.params) && !q.Variant {
			warnings = append(warnings, fmt.Sprintf("--%s has no effect under rule %s.", q.Name, m.params.Rule))
		}
	}
	return warnings, nil
}

// blame says where a value that is out of range came from.
func (m *modelFlags) blame(err error) error {
	bad, ok := errors.AsType[*sim.RangeError](err)
	if !ok {
		return usageError{err}
	}
	if _, given := m.given[bad.Param]; given {
		return usage("--" + err.Error())
	}
	if m.file != nil && m.file.Where(bad.Param.Name) != "" {
		return usage(m.file.Where(bad.Param.Name) + ": " + err.Error())
	}
	return usage(fmt.Sprintf("--%v as in preset %s; give it too", err, m.preset.Name))
}

// commandLine returns the flags that give these parameters and this seed.
func commandLine(p sim.Params, seed uint64) string {
	words := []string{"bookscope"}
	for _, q := range sim.Table {
		switch {
		case !q.Used(p) || q.IsAuto(p) || q.From(p, sim.Default()) == p && q.Name != "rule":
		case q.IsSwitch():
			words = append(words, "--"+q.Name)
		default:
			words = append(words, "--"+q.Name, q.Text(p))
		}
	}
	return fmt.Sprintf("%s --seed %d", strings.Join(words, " "), seed)
}

// jobFlags say how long to measure.
type jobFlags struct{ steps, runs, burn int64 }

func addJobFlags(c *cobra.Command) *jobFlags {
	j := &jobFlags{steps: 1e6, runs: 1, burn: -1}
	countFlag(c, &j.steps, "steps", 1, maxSteps, "steps to measure in each run")
	countFlag(c, &j.runs, "runs", 1, 1e6, "independent runs to pool, on all cores")
	countFlag(c, &j.burn, "burn", 0, maxSteps, "steps to discard first (default: enough for the book to settle)")
	return j
}

func (j *jobFlags) job(p sim.Params, seed uint64) lab.Job {
	job := lab.NewJob(p, seed, j.steps)
	if job.Runs = int(j.runs); j.burn >= 0 {
		job.Burn = j.burn
	}
	return job
}
