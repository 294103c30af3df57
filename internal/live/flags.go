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
	for _, q := range sim.Table {
		value := q.Text(p)
		if q.IsAuto(p) {
			value = "auto"
		}
		add(q.Used(p) && q.From(p, preset.Params) != p, q.Name, value)
	}
	add(true, "seed", strconv.FormatUint(s.Book.Seed, 10))
	add(s.Page != PageOf(preset.Plot) || s.Book.Record != nil, "plot", s.Page.Name)
	if c := s.mapChoice.resolve(p); s.mapChoice != (mapChoice{}) {
		add(true, "map", c.x.Name+","+c.y.Name+","+c.result.Name)
	}
	add(s.Size != DefaultSize, "order", strconv.FormatInt(s.Size, 10))
	add(s.Speed == FlatOut, "speed", "max")
	add(s.Speed != FlatOut && s.Speed != DefaultSpeed, "speed", strconv.FormatInt(s.Speed, 10))
	add(s.Paused, "paused", "true")
	return flags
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
