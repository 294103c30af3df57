package live

import (
	"fmt"
	"strconv"
	"strings"

	"bookscope/internal/study/parammap"
	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/lab"
)

// Flags returns the command line's flags that open a setup at step 0. They leave out what is usual.
func (s *Setup) Flags() (flags []string) {
	add := func(differs bool, name string, value string) {
		if differs {
			flags = append(flags, strings.TrimSuffix("--"+name+"="+value, "=true"))
		}
	}
	preset, p := lab.Presets()[s.preset], s.Book.Params
	if s.base != preset.Params {
		preset = lab.Presets()[0]
	}
	add(preset.Params != sim.Default(), "preset", preset.Name)
	for _, change := range changes(p, preset.Params) {
		flags = append(flags, strings.TrimSuffix("--"+change, "=true"))
	}
	add(true, "seed", strconv.FormatUint(s.Book.Seed, 10))
	add(s.Page != PageOf(preset.Plot) || s.Book.Record != nil, "plot", s.Page.Name)
	if c := s.mapChoice.resolve(p); s.mapChoice != (mapChoice{}) {
		add(true, "map", c.x.Name+","+c.y.Name+","+c.result.Name)
	}
	for _, run := range s.ownPins() {
		flags = append(flags, run.Flag())
	}
	add(s.Size != DefaultSize, "order", strconv.FormatInt(s.Size, 10))
	add(s.Speed == FlatOut, "speed", "max")
	add(s.Speed != FlatOut && s.Speed != DefaultSpeed, "speed", strconv.FormatInt(s.Speed, 10))
	add(s.Paused, "paused", "true")
	return flags
}

// changes lists the parameters in force that differ from others, as NAME=VALUE.
func changes(p, from sim.Params) (all []string) {
	for _, q := range sim.Table {
		switch {
		case !q.Used(p) || q.From(p, from) == p:
		case q.IsAuto(p):
			all = append(all, q.Name+"=auto")
		default:
			all = append(all, q.Name+"="+q.Text(p))
		}
	}
	return all
}

// Flag returns the flag that pins a run.
func (r Run) Flag() string {
	return "--pin=" + strings.Join(append(changes(r.Params, sim.Default()), fmt.Sprint("seed=", r.Seed)), ",")
}

// ParseRun reads the value of that flag: how a run differs from the defaults, with seed 1.
func ParseRun(written string) (r Run, err error) {
	r = Run{sim.Default(), 1}
	for part := range strings.SplitSeq(written, ",") {
		name, value, _ := strings.Cut(strings.TrimSpace(part), "=")
		switch q := sim.Lookup(name); {
		case q != nil:
			r.Params, err = q.Parse(r.Params, value)
		case name == "seed":
			r.Seed, err = strconv.ParseUint(value, 10, 64)
		default:
			err = strconv.ErrSyntax
		}
		if err != nil {
			return r, fmt.Errorf("must be parameters and values, as in rule=iii,p=0.1,seed=7, and %s is not one", text.Quote(part))
		}
	}
	return r, r.Params.Validate()
}

// CheckMap says what is wrong with a map's axes and result, written as "alpha,p,hurst_peak".
func CheckMap(written string) error {
	_, err := parseMap(written)
	return err
}

// ChooseMap takes the map's axes and result as CheckMap does, if they pass.
func (s *Session) ChooseMap(written string) { s.mapChoice, _ = parseMap(written) }

func parseMap(written string) (mapChoice, error) {
	if names := strings.Split(written, ","); len(names) == 3 {
		result, known := parammap.ParseResult(names[2])
		if c := (mapChoice{sim.Lookup(names[0]), sim.Lookup(names[1]), result}); known && c.x != nil && c.y != nil && c.x != c.y {
			return c, nil
		}
	}
	return mapChoice{}, fmt.Errorf("must be two parameters and a result, as in alpha,p,hurst_peak, not %s", text.Quote(written))
}
