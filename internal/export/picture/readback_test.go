package picture

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image"
	"image/color"
	"image/png"
	"io"
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

// These tests read the files back, as a viewer would.

// parabola is y = x² at 1, 10, 100 and 1000, which is a straight line on log axes.
func parabola() *chart.Plot {
	p := &chart.Plot{
		Name: "square", Title: "My title", Caption: "My caption", Reading: chart.Reading{Headline: "My result"},
		X: chart.Axis{Label: "across", Log: true}, Y: chart.Axis{Label: "up", Log: true},
		Origin: chart.Origin{Steps: 1234, Unfinished: true, Command: "bookscope --seed=7"},
	}
	p.Add(chart.Series{Label: "squares", Role: chart.Long, Points: stats.Curve{{X: 1, Y: 1}, {X: 10, Y: 100}, {X: 100, Y: 1e4}, {X: 1000, Y: 1e6}}})
	return p
}

func written(t *testing.T, write func(io.Writer) error) *bytes.Buffer {
	var file bytes.Buffer
	if err := write(&file); err != nil {
		t.Fatal(err)
	}
	return &file
}

// label is a text of an SVG file, whose y runs downwards.
type label struct {
	X    float64 `xml:"x,attr"`
	Y    float64 `xml:"y,attr"`
	Text string  `xml:",chardata"`
}

func labels(t *testing.T, file io.Reader) map[string]label {
	found, decoder := map[string]label{}, xml.NewDecoder(file)
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return found
		} else if err != nil {
			t.Fatal(err)
		}
		if start, ok := token.(xml.StartElement); ok && start.Name.Local == "text" {
			var l label
			if err := decoder.DecodeElement(&l, &start); err != nil {
				t.Fatal(err)
			}
			found[l.Text] = l
		}
	}
}

// blots returns the middle of each patch of a colour, from the left.
func blots(picture image.Image, ink color.Color) (middles []image.Point) {
	var patch image.Rectangle
	for x := range picture.Bounds().Dx() {
		before := patch
		for y := range picture.Bounds().Dy() {
			if color.RGBAModel.Convert(picture.At(x, y)) == ink {
				patch = patch.Union(image.Rect(x, y, x+1, y+1))
			}
		}
		if patch == before && !patch.Empty() {
			middles, patch = append(middles, patch.Min.Add(patch.Max).Div(2)), image.Rectangle{}
		}
	}
	return middles
}

// The PNG gives the points, and the SVG of the same page the labels that they are read against.
func TestPointsStandAtTheirValuesOnTheAxes(t *testing.T) {
	picture, err := png.Decode(written(t, func(w io.Writer) error { return Write(w, parabola(), "png") }))
	if err != nil {
		t.Fatal(err)
	}
	words := labels(t, written(t, func(w io.Writer) error { return Write(w, parabola(), "svg") }))
	points := blots(picture, colours[0])
	if picture.Bounds().Size() != image.Pt(1920, 1080) || len(points) != 5 { // the last is the legend's
		t.Fatalf("%v pixels, with points at %v", picture.Bounds(), points)
	}
	const scale, slack = dpi / 72.0, 12 // pixels to a point; and about half a label's height
	for i, name := range map[int]string{2: "10⁴", 3: "10⁶"} {
		if y := 1080 + scale*words[name].Y; math.Abs(y-float64(points[i].Y)) > slack {
			t.Errorf("the label %s is at y = %.0f, and its point at %d", name, y, points[i].Y)
		}
	}
	for i := 1; i < 3; i++ {
		if bend := points[i+1].Sub(points[i]).Sub(points[i].Sub(points[i-1])); bend.X*bend.X+bend.Y*bend.Y > 8 {
			t.Errorf("the points %v are not evenly along a line", points[:4])
		}
	}
	for _, want := range []string{"My result", "My title", "My caption", "across", "up", "squares", "From 1,234 steps of an unfinished run. Made by: bookscope --seed=7"} {
		if _, ok := words[want]; !ok {
			t.Errorf("no %q among %v", want, slices.Collect(maps.Keys(words)))
		}
	}
}

func TestNumbersAreWrittenWithTheirOrigin(t *testing.T) {
	const want = "curve,series,x,y,err,settings,steps,finished,command\nsquare,squares,1,1,0,,1234,false,bookscope --seed=7\nsquare,squares,10,100,"
	if got := written(t, func(w io.Writer) error { return Write(w, parabola(), "csv") }).String(); !strings.HasPrefix(got, want) {
		t.Errorf("got\n%s", got)
	}
}

func TestATablesCellsStandInTheirRowsAndColumns(t *testing.T) {
	table := &chart.Table{Title: "Mine", Rows: [][]string{{"", "left", "right"}, {"first", "1,000", "2"}, {"second", "3", "–"}}, Notes: []string{"A note."}}
	at := labels(t, written(t, func(w io.Writer) error { return WriteTable(w, table, "svg") }))
	if at["first"].Y != at["2"].Y || at["left"].Y >= at["1,000"].Y || at["1,000"].Y >= at["3"].Y || at["3"].X >= at["2"].X || at["A note."].X <= at["2"].X {
		t.Errorf("%+v", at)
	}
	if got := written(t, func(w io.Writer) error { return WriteTable(w, table, "csv") }).String(); got != "row,left,right,notes\nfirst,1000,2,A note.\nsecond,3,,\n" {
		t.Errorf("got\n%s", got)
	}
}

func TestAnErrorBarIsAsLongAsItsError(t *testing.T) {
	p := &chart.Plot{Y: chart.Axis{Include: []float64{0, 10}}}
	p.Add(chart.Series{Role: chart.Long, Points: stats.Curve{{X: 1, Y: 3}, {X: 2, Y: 5, Err: 2}, {X: 3, Y: 7}}})
	picture, err := png.Decode(written(t, func(w io.Writer) error { return Write(w, p, "png") }))
	if err != nil {
		t.Fatal(err)
	}
	points, bar := blots(picture, colours[0]), 0
	for y := range picture.Bounds().Dy() {
		if red, _, blue, _ := picture.At(points[1].X, y).RGBA(); blue > red+0x3000 {
			bar++
		}
	}
	if want := points[0].Y - points[2].Y; max(bar-want, want-bar) > 4 {
		t.Errorf("the bar has %d pixels, and its neighbours at either end are %d apart", bar, want)
	}
}
