package config

import (
	"errors"
	"fmt"
	"slices"

	"bookscope/internal/live"
	"bookscope/internal/text"
	"bookscope/sim"
)

const longestTitle = 60

// checkMarket sees that a scene's parameters are sound, and that its market allows what it asks for.
func (s section) checkMarket(scene *Scene) error {
	p := scene.Params
	if bad, ok := errors.AsType[*sim.RangeError](p.Validate()); ok {
		return s.faultAt(bad.Param.Name, "%v", bad)
	}
	for _, e := range s.inside {
		if q := sim.Lookup(e.key); q != nil && !q.BelongsTo(p.Model) {
			return s.faultAt(e.key, "the model %s has no %s; remove it, or set another model", p.Model, q.Name)
		}
	}
	if slices.Contains(trading, scene.Try) && !live.TakesOrders(p.Model) {
		return s.faultAt("try", "the model %s takes no orders by hand; choose another action or model", p.Model)
	}
	if scene.Bought > 0 && !live.TakesOrders(p.Model) {
		return s.faultAt("bought", "the model %s takes no orders by hand; remove this line, or choose another model", p.Model)
	}
	if scene.Goal != nil && !scene.Goal.possible(p) {
		return s.faultAt("goal", "no value that this market allows would reach the goal; choose another")
	}
	return nil
}

// checkView sees that what a scene shows exists, and that what it points at is shown.
func (s section) checkView(scene *Scene) error {
	p, page := scene.Params, scene.Page
	if page == nil || p.Validate() != nil {
		return nil
	}
	if page.Lacks(p) != "" {
		return s.faultAt("plot", "this market has no plot %q; choose another", page.Name)
	}
	exists := func(name string) bool {
		q := sim.Lookup(name)
		return q != nil && q.Used(p) || q == nil && (name != Trend || p.Traits().Trend != "") && (name != Spread || !p.Traits().NoQuotes)
	}
	_, plotted := s.find("plot")
	switch {
	case plotted && !scene.Shows(Plot):
		return s.faultAt("plot", `this plot is not shown; add "plot" to show, or remove this line`)
	case scene.Point == "":
	case !scene.Shows(scene.Point):
		return s.faultAt("point", "%q is pointed at but not shown; add it to show", scene.Point)
	case !exists(scene.Point):
		return s.faultAt("point", "this market has no %s to point at; choose another", scene.Point)
	}
	return nil
}

// checkWords sees that a scene's words go together, and fit 80×24.
func (s section) checkWords(scene *Scene) error {
	switch {
	case scene.Text == "":
		return s.faultAt("text", `this scene has no text; add a line like text = "Watch the spread."`)
	case scene.Prompt != "" && scene.Try == "":
		return s.faultAt("prompt", `prompt completes "Press [key] ", so it needs a line like try = "pause"`)
	case scene.Answer != "" && scene.Try == "" && scene.Question == "" && scene.Goal == nil:
		return s.faultAt("answer", "nothing would reveal this answer; add a question, a goal or a key to try")
	case text.Widths.StringWidth(scene.Title) > longestTitle:
		return s.faultAt("title", "title is %d columns wide%s, and there is room for %d; end it before %s",
			text.Widths.StringWidth(scene.Title), doubleWidth(scene.Title), longestTitle,
			text.Quote(scene.Title[len(text.Widths.Truncate(scene.Title, longestTitle, "")):]))
	}
	task := "question"
	if len(scene.Prompt) > len(scene.Question) {
		task = "prompt"
	}
	for _, part := range []struct {
		key, text string
		most      int
	}{{"text", scene.Text, TextLines}, {task, scene.Task(standardKeys), TaskLines}, {"answer", scene.Answer, TaskLines}} {
		if err := fit(part.text, part.most); err != nil {
			return s.faultAt(part.key, "%s %v", part.key, err)
		}
	}
	return nil
}

// FitText returns nil if some words fit a scene as its text, and otherwise says where to end them.
func FitText(words string) error {
	if err := fit(tidy(words), TextLines); err != nil {
		return fmt.Errorf("the text %w", err)
	}
	return nil
}

func fit(words string, most int) error {
	if lines := text.Wrap(words, TextWidth); len(lines) > most {
		return fmt.Errorf("takes %d lines at 80×24, and there is room for %d; end it before %s, or split the scene",
			len(lines), most, text.Quote(text.Cut(lines[most], 24)))
	}
	return nil
}

// doubleWidth explains a width that is more than the count of characters.
func doubleWidth(words string) string {
	for _, r := range words {
		if text.Widths.RuneWidth(r) > 1 {
			return fmt.Sprintf(", since a character such as %c takes two", r)
		}
	}
	return ""
}
