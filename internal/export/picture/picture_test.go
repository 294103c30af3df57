package picture

import (
	"io"
	"testing"

	"golang.org/x/image/font/sfnt"
	"gonum.org/v1/plot/font"

	"bookscope/sim/chart"
	"bookscope/sim/lab"
)

// A glyph that the font lacks is silently left out, which would turn 10⁻³ into 10³.
func TestEveryPlotOfEveryPresetDrawsWithEveryGlyph(t *testing.T) {
	if err := loadTypeface(); err != nil {
		t.Fatal(err)
	}
	text := superscript("-0123456789") + "…"
	for _, preset := range lab.Presets()[:13] {
		report, err := lab.Measure(t.Context(), lab.NewJob(preset.Params, 1, 3000), nil)
		if err != nil {
			t.Fatal(err)
		}
		sources := chart.Sources{Params: preset.Params, Book: report, Long: report, Real: report, Pins: []chart.Pin{{Report: report}}}
		if sources.Theory, err = lab.Solve(t.Context(), preset.Params); err != nil {
			t.Fatal(err)
		}
		for _, kind := range chart.Kinds(preset.Params) {
			p := sources.Plot(kind)
			if err := Write(io.Discard, &p, "svg"); err != nil {
				t.Errorf("%s, %s: %v", preset.Name, p.Name, err)
			}
			text += p.Title + p.Caption + p.Note + p.X.Label + p.Y.Label
			for _, s := range p.Series {
				text += s.Label + s.Settings
			}
		}
	}
	face := font.DefaultCache.Lookup(typeface, 12).Face
	for _, r := range text {
		if glyph, err := face.GlyphIndex(new(sfnt.Buffer), r); glyph == 0 || err != nil {
			t.Fatalf("the font has no %q", r)
		}
	}
}
