package model

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bookscope/internal/config"
	"bookscope/internal/live"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
	"bookscope/views"
)

// visit is a lesson in progress. It puts the user's modes and choice aside, as the
// session does with their setup, so that nothing hidden takes a key.
type visit struct {
	passive
	lesson   *config.Lesson
	path     string // or built-in name
	index    int
	answered bool
	reached  bool // the goal
	helped   bool // the program did the task

	ownModes  stack
	ownChoice choice
}

func (v *visit) scene() *config.Scene { return &v.lesson.Scenes[v.index] }

func (m *Model) toggleTour() {
	if v := find[*visit](m.modes); v != nil {
		m.pop(v)
	} else {
		m.startLesson(config.BuiltinLesson("tour"), "tour", 0)
	}
}

// startLesson plays a lesson from a scene, or from its last if it has too few.
func (m *Model) startLesson(l *config.Lesson, path string, index int) {
	v := find[*visit](m.modes)
	if v == nil {
		v = &visit{ownModes: m.modes, ownChoice: m.choice}
	}
	v.lesson, v.path = l, path
	v.open(m, min(index, len(l.Scenes)-1))
}

// openLesson reads a lesson's file as it is now, and plays it from a scene.
func (m *Model) openLesson(path string, index int) {
	l, err := config.LoadLesson(path)
	if err != nil {
		m.say(err.Error())
		return
	}
	m.startLesson(l, path, index)
	m.say(strings.Join(l.Notes, " "))
}

// open sets a scene up from scratch.
func (v *visit) open(m *Model, index int) {
	v.index, v.answered, v.reached, v.helped = index, false, false, false
	s := v.scene()
	m.modes, m.choice = stack{watching{}, v}, newChoice()
	for _, name := range slices.Backward(slices.Concat([]string{s.Point}, s.Show)) {
		if panel, ok := panelOf[name]; ok {
			m.focus = panel
		}
		if q := sim.Lookup(name); q != nil && q.Used(s.Params) {
			m.chosen = q
		}
	}
	m.live.Stage(live.Stage{
		Params: s.Params, Seed: s.Seed, Speed: s.Speed, Paused: s.Paused, Size: s.Size, Bought: s.Bought,
		Page: s.Page, Hidden: s.Hidden, Beside: s.Pins,
	})
}

// panelOf says where each part of the screen is.
var panelOf = map[string]views.Panel{config.Book: views.BookPanel, config.History: views.HistoryPanel, config.Plot: views.PlotPanel}

func partOf(panel views.Panel) string {
	for name, p := range panelOf {
		if p == panel {
			return name
		}
	}
	return ""
}

func (v *visit) left(m *Model) {
	m.modes, m.choice = v.ownModes, v.ownChoice
	m.live.Unstage()
	m.say("The lesson has ended, and your own settings are back. " + keyFor(keymap.Menu) + " finds more.")
}

// key turns the scenes. A scene's own key earns its answer, unless there is a goal to reach.
func (v *visit) key(m *Model, k key) bool {
	if s := v.scene(); k.action != "" && k.action == s.Try && s.Goal == nil && s.Answer != "" {
		v.answered = true
	}
	switch {
	case k.action == keymap.PreviousPreset:
		v.open(m, max(v.index-1, 0))
	case k.action != keymap.NextPreset && (k.action != keymap.Type || len(m.rows()) > 0): // with nothing to type, enter goes on
		return false
	case v.withheld():
		v.demonstrate(m)
	case v.index+1 == len(v.lesson.Scenes):
		m.pop(v)
	default:
		v.open(m, v.index+1)
	}
	return true
}

// demonstrate does the task, so that its conclusion is true of the screen, and shows that.
// A goal that the long run must measure would keep the reader waiting, and gets one key.
func (v *visit) demonstrate(m *Model) {
	s := v.scene()
	v.answered, v.helped = true, true
	for presses := 0; s.Try != "" && presses < patience && !v.reached; presses++ {
		m.try(s.Try)
		v.judge(m, stats.Report{})
		if s.Goal == nil || s.Goal.Measured() {
			break
		}
	}
}

// patience is the most keys for a goal that this key does not reach.
const patience = 30

// try does a scene's action. A limit order takes a second key.
func (m *Model) try(action keymap.Action) {
	m.act(action)
	if aim := find[*aiming](m.modes); aim != nil {
		m.act(keymap.Type)
		m.pop(aim)
	}
}

// withheld reports whether the key for the next scene first gives this one's conclusion.
func (v *visit) withheld() bool { return !v.answered && v.scene().Answer != "" }

func (v *visit) hints(m *Model) []views.Hint {
	next := "next"
	switch {
	case v.withheld():
		next = "answer"
	case v.index+1 == len(v.lesson.Scenes):
		next = "finish"
	}
	hints := []views.Hint{m.hint(next, 0, keymap.NextPreset), m.hint("back", 2, keymap.PreviousPreset), m.hint("leave", 1, keymap.Close)}
	if !m.options.Touch {
		return hints
	}
	// With no keyboard, the task and the menu need buttons.
	if try := v.scene().Try; try != "" && try != keymap.Menu {
		hints = slices.Insert(hints, 1, m.hint(actionOf(try).name, 0, try))
	}
	return append(hints, m.hint("menu", 1, keymap.Menu))
}

// judge sees whether the scene's goal has been reached.
func (v *visit) judge(m *Model, long stats.Report) {
	if goal, book := v.scene().Goal, m.live.Book; goal != nil && !v.reached {
		now, account := book.Market.Now(), &book.Account
		v.reached = goal.Met(config.State{
			Params: book.Params, Long: long, Spread: now.Ask - now.Bid - 1,
			Position: account.Position, Orders: int64(len(account.Resting())), Traded: account.Traded(),
		})
		v.answered = v.answered || v.reached
	}
}

func (v *visit) show(m *Model, f *views.Frame) {
	v.judge(m, f.Sources.Long)
	s := v.scene()
	f.Lesson = &views.Lesson{
		Lesson: v.lesson.Title, Number: v.index + 1, Of: len(v.lesson.Scenes), Title: cmp.Or(s.Title, v.lesson.Title), Text: s.Text,
		Task: s.Task(m.options.Keys), Answer: s.Answer, Answered: v.answered, Withheld: v.withheld(), Show: s.Show, Point: s.Point, Try: s.Try,
	}
	if m.options.Touch && s.Try != "" {
		f.Lesson.Task = strings.TrimSpace(fmt.Sprintf("%s Tap [%s] %s", s.Question, actionOf(s.Try).name, s.Prompt))
	}
	if v.reached && !v.helped {
		f.Lesson.Answer = "✓ " + cmp.Or(s.Answer, "You have done it.")
	}
	if s.Try == keymap.Buy || s.Try == keymap.Sell {
		f.Trading.Size = m.live.Size
	}
	if !s.Shows(config.Account) {
		f.Trading.Summary = nil
	}
	if f.Curves != nil && !s.Shows("p") {
		f.Curves.Mark = chart.Mark{}
	}
}
