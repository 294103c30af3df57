package config

import (
	"strings"
	"testing"

	"bookscope/sim"
	"bookscope/sim/stats"
)

func TestGoalsAtTheirEdges(t *testing.T) {
	states := map[string]func(v int64) State{
		"spread":   func(v int64) State { return State{Spread: v} },
		"position": func(v int64) State { return State{Position: v} },
		"orders":   func(v int64) State { return State{Orders: v} },
		"c0":       func(v int64) State { return State{Params: sim.Params{C0: float64(v)}} },
		"crossover": func(v int64) State {
			return State{Long: stats.Report{Values: map[stats.Name]stats.Estimate{stats.Crossover: {Value: float64(v)}}}}
		},
	}
	for name, state := range states {
		for relation, want := range map[string][3]bool{
			"<": {true, false, false}, "<=": {true, true, false}, "=": {false, true, false}, "≥": {false, true, true},
			">": {false, false, true},
		} {
			if name == "crossover" && relation == "=" {
				continue // refused
			}
			goal, err := parseGoal(name + relation + "20")
			if err != nil {
				t.Fatal(err)
			}
			if got := [3]bool{goal.Met(state(19)), goal.Met(state(20)), goal.Met(state(21))}; got != want {
				t.Errorf("%s at 19, 20 and 21 is %v, want %v", goal, got, want)
			}
		}
	}
	if unmeasured, _ := parseGoal("crossover < 20"); unmeasured.Met(State{}) {
		t.Error("a value that is not yet measured met a goal")
	}
}

func TestAPositionIsClosedOnlyAfterATrade(t *testing.T) {
	goal, _ := parseGoal("position == 0")
	if goal.Met(State{}) || goal.Met(State{Traded: true, Position: -1}) || !goal.Met(State{Traded: true}) {
		t.Error("want it met by a trade and no position, and only so")
	}
}

func TestGoalsThatCannotBeReachedAreRefused(t *testing.T) {
	for lines, want := range map[string]string{
		"goal = 'alpha >= 1'": "", "goal = 'alpha > 1'": "no value", "goal = 'alpha = 0.3'": "", "goal = 'position = 0.5'": "no value",
		"goal = 'hurst_peak = 0.5'": "cannot ask", "model = 'bak'\ngoal = 'orders > 0'": "no value",
		"goal = 'position < –5'": "typeset dash",
	} {
		if _, err := ParseLesson("f", oneScene+"text = 'x'\n"+lines); (err == nil) != (want == "") ||
			err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s gave %v, want %q", lines, err, want)
		}
	}
}
