// Package record reads a recorded order book, measures it with the model's estimators, and replays
// it as a market.
//
// The rows stay as they were read, a slice to a column. A step points to the row that it shows, so
// leaving rows out or sampling by the clock copies nothing.
package record

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"time"

	"bookscope/internal/data/table"
	"bookscope/internal/files"
	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/stats"
)

// manyRows is where memory starts to matter.
const manyRows = 1 << 19

// Options settle what a file leaves open. The zero value detects everything.
type Options struct {
	Tick     float64       // --tick, in the unit of the prices; 0 infers it
	Every    time.Duration // --every: the clock time of a step; 0 makes each row one
	From, To string        // --from and --to: a time, or a date and time, as the file writes them
	Decimal  string        // --decimal, as in table.Options
	Dates    string        // --dates, likewise
	Where    []string      // --where, likewise
	Stdin    io.Reader     // what the path "-" stands for
	Source   io.Reader     // if set, it is read in place of the file, and the path only names it
}

// Validate reports the first option that Read would not accept.
func (o Options) Validate() error {
	switch {
	case !(o.Tick >= 0) || math.IsInf(o.Tick, 0):
		return errors.New("--tick must be a positive number")
	case o.Every < 0 || o.Every > 0 && o.Every < time.Microsecond:
		return errors.New("--every must be a microsecond or more")
	}
	if _, err := o.stretch(); err != nil {
		return err
	}
	return table.Options{Decimal: o.Decimal, Dates: o.Dates, Where: o.Where}.Validate()
}

// Record is a recorded book. It never changes, so any number of markets may replay it at once.
type Record struct {
	Name     string        // the file's, safe to show
	Layout   string        // "lobster", "quotes" or "series"
	Levels   int           // on each side
	Columns  string        // which give the best quotes, if several could
	Lot      float64       // the size that counts as 1; 0 if the file has no sizes
	Every    time.Duration // as in Options
	Flow     Flow          // nil unless the file has the events
	Warnings []string      // the gravest first

	grid
	rows
	steps   []int32 // the row that each step shows
	starts  []int64 // the time of the first step and of each after a break, if they follow the clock
	breaks  []int   // the steps that follow a gap or a halt
	report  stats.Report
	causes  int // how many of the warnings, at their head, name a fault in the file that may explain the others
	alarmed bool
}

// Read reads the record at path, and its twin if it has one. progress may be nil.
func Read(ctx context.Context, path string, o Options, progress func(fraction float64)) (*Record, error) {
	if err := o.Validate(); err != nil {
		return nil, err
	}
	if progress == nil {
		progress = func(float64) {}
	}
	r := reader{ctx: ctx, options: o, progress: progress}
	r.record = &Record{Name: text.Safe(filepath.Base(nameOf(path))), Levels: 1, Every: o.Every}
	defer r.close()
	err := r.read(path)
	if err == nil {
		err = blame(path, r.record.prepare(ctx, o))
	}
	if err != nil {
		return nil, err
	}
	progress(1)
	return r.record, nil
}

// prepare turns the rows into steps, and measures them.
func (r *Record) prepare(ctx context.Context, o Options) error {
	if err := r.keepStretch(o); err != nil {
		return err
	}
	r.findTrades()
	if err := r.toTicks(o.Tick); err != nil {
		return err
	}
	if err := r.chooseSteps(); err != nil {
		return err
	}
	if r.depth == nil {
		r.Lot = lotOf(r.sizes[sim.Bids])
	}
	r.Flow, r.times.Lines = r.countFlow(), nil
	if r.Rows() > manyRows {
		debug.FreeOSMemory() // the lines, before measuring takes as much again
	}
	return r.measure(ctx)
}

func nameOf(path string) string {
	if path == "-" {
		return "standard input"
	}
	return path
}

// blame names the file in an error, if there is one.
func blame(path string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", text.Safe(nameOf(path)), files.Cause(err))
}

func (r *Record) warn(format string, args ...any) {
	r.Warnings = append(r.Warnings, fmt.Sprintf(format, args...))
}

// alarm is warn for what may change the results. It goes ahead of all but the causes.
func (r *Record) alarm(warning string) {
	r.Warnings = slices.Insert(r.Warnings, r.causes, warning)
	r.alarmed = true
}

// Doubt returns the gravest warning, if any says that the results may mislead.
func (r *Record) Doubt() string {
	if r.causes > 0 || r.alarmed {
		return r.Warnings[0]
	}
	return ""
}

// Rows returns the number of steps: the rows that were kept, or the samples by the clock.
func (r *Record) Rows() int64 { return int64(len(r.steps)) }

// Traits says what the record has and lacks.
func (r *Record) Traits() sim.Traits {
	return sim.Traits{Length: r.Rows(), Stacks: r.Lot > 0, NoTrades: len(r.trades) == 0, NoDepth: r.Levels == 1}
}

// Report returns the record's measurements, in ticks, without the moves across gaps and halts.
// The caller must not change it.
func (r *Record) Report() stats.Report { return r.report }

// Price writes a price in ticks as the file would. Half a tick takes one more digit.
func (r *Record) Price(ticks float64) string {
	_, decimals, _ := strings.Cut(strconv.FormatFloat(r.Tick, 'f', -1, 64), ".")
	digits := len(decimals)
	if ticks != math.Round(ticks) {
		digits++
	}
	return strconv.FormatFloat(ticks*r.Tick+r.origin, 'f', digits, 64) // adding even 0 turns −0 into 0
}
