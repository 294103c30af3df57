package model

import (
	"cmp"
	"fmt"
	"slices"

	"bookscope/internal/config"
	"bookscope/internal/shown"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/views"
)

// visit is a lesson in progress, and the user's setup to come back to.
type visit struct {
	lesson   *config.Lesson
	index    int
	answered bool
	beside   []*task[longRun]
	saved    setup
}

func (v *visit) scene() *config.Scene { return &v.lesson.Scenes[v.index] }

// withheld reports whether the key for the next scene first gives an answer.
func (v *visit) withheld() bool {
	return !v.answered && v.scene().Question != "" && v.scene().Answer != "" && v.scene().Goal == nil
}

// tried notes a key. The scene's own earns the answer, unless there is a goal to reach.
func (v *visit) tried(action keymap.Action) {
	if v != nil && action != "" && action == v.scene().Try && v.scene().Goal == nil && v.scene().Answer != "" {
		v.answered = true
	}
}

// shown returns what to show, or nil outside a lesson.
func (v *visit) shown(keys *keymap.Map) *shown.Scene {
	if v == nil {
		return nil
	}
	s := v.scene()
	answer := s.Answer
	if s.Goal != nil {
		answer = "✓ " + cmp.Or(answer, "You have done it.")
	}
	return &shown.Scene{
		Lesson: v.lesson.Title, Number: v.index + 1, Of: len(v.lesson.Scenes), Title: cmp.Or(s.Title, v.lesson.Title), Text: s.Text,
		Task: s.Task(keys), Answer: answer, Answered: v.answered, Withheld: v.withheld(), Show: s.Show, Point: s.Point,
	}
}

func (v *visit) stop() {
	for _, run := range v.beside {
		run.stop()
	}
	v.beside = nil
}

// judge sees whether the scene's goal has been reached.
func (m *Model) judge() {
	if v := m.visit; v != nil && v.scene().Goal != nil && !v.answered {
		now := m.book.market.Now()
		v.answered = v.scene().Goal.Met(config.State{
			Params: m.book.params, Long: m.background.long.value.Report, Spread: now.Ask - now.Bid - 1, Position: m.book.account.position,
		})
	}
}

func (m *Model) toggleTour() {
	if m.visit == nil {
		m.startLesson(config.BuiltinLesson("tour"))
	} else {
		m.endLesson()
	}
}

func (m *Model) startLesson(l *config.Lesson) {
	if m.visit == nil {
		m.visit = &visit{saved: m.setup}
	}
	m.visit.lesson = l
	m.showScene(0)
}

// turnScene gives a withheld answer, or else goes to another scene. Going past
// the last ends the lesson.
func (m *Model) turnScene(dir int) {
	switch v := m.visit; {
	case dir > 0 && v.withheld():
		v.answered = true
	case v.index+dir == len(v.lesson.Scenes):
		m.endLesson()
	default:
		m.showScene(max(v.index+dir, 0))
	}
}

// showScene sets a scene up from scratch.
func (m *Model) showScene(index int) {
	v := m.visit
	v.stop()
	v.index, v.answered = index, false
	s := v.scene()
	m.setup = setup{speed: s.Speed, paused: s.Paused, page: s.Page, size: s.Size, hidden: theoryHidden, chosen: sim.Lookup(s.Point)}
	m.hidden[chart.Book] = s.Show != nil // one curve at a time
	for _, name := range slices.Backward(slices.Concat([]string{s.Point}, s.Show)) {
		if panel, ok := panelOf[name]; ok {
			m.focus = panel
		}
		if q := sim.Lookup(name); q != nil && q.Used(s.Params) {
			m.chosen = q
		}
	}
	for _, preset := range s.Beside {
		v.beside = append(v.beside, newLongRun(preset.Params, s.Seed, m.filming))
	}
	m.open(s.Params, s.Seed)
}

// panelOf says where each part of the screen is.
var panelOf = map[string]views.Panel{shown.Book: bookPanel, shown.History: views.HistoryPanel, shown.Plot: plotPanel}

func (m *Model) endLesson() {
	m.visit.stop()
	m.setup, m.visit = m.visit.saved, nil
	m.adopt(m.book)
	m.message = "The lesson has ended, and your own settings are back. " + m.keyFor(keymap.Menu) + " finds more."
}

// addScene writes the present screen to the user's own lesson.
func (m *Model) addScene() {
	if m.book.record != nil || m.options.AddScene == nil {
		m.message = "A lesson holds models, not records. Start without --book to add a scene."
		return
	}
	title, _ := m.page.Describe()
	scene := config.Scene{Title: title, Params: m.book.params, Seed: m.book.seed, Speed: m.speed, Paused: m.paused, Size: m.size, Page: m.page}
	for name, panel := range panelOf {
		if m.zoomed && m.focus == panel {
			scene.Show = []string{name, shown.Trend, shown.Spread, shown.Account, shown.Theory}
		}
	}
	name, err := m.options.AddScene(scene.Setup())
	without := map[bool]string{true: ", without pins or theory"}[len(m.pins) > 0 || m.hidden != theoryHidden]
	m.report(fmt.Sprintf("Added to %s%s. Write its text there.", name, without), "Not added: ", err)
}
