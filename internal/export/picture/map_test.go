package picture

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math"
	"slices"
	"strings"
	"testing"

	"bookscope/internal/study/parammap"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

// madeUp is a map of 4×3 cells whose values crowd near 1. Its second cell has no value.
func madeUp() *parammap.Map {
	m := &parammap.Map{Progress: 1, Spec: parammap.Spec{
		Base: sim.Default(), Result: parammap.Results[0],
		X: parammap.Axis{Param: sim.Lookup("alpha"), Values: []float64{0.1, 0.2, 0.3, 0.4}},
		Y: parammap.Axis{Param: sim.Lookup("p"), Values: []float64{0.001, 0.01, 0.1}, Log: true},
	}}
	for _, v := range []float64{0.5, 0, 0.7, 0.92, 0.96, 0.94, 0.98, 1, 0.85, 0.95, 0.9, 0.97} {
		m.Cells = append(m.Cells, parammap.Cell{State: parammap.Exact, Estimate: stats.Estimate{Value: v}})
	}
	m.Cells[1].State = parammap.Absent
	return m
}

func lightness(c color.Color) int { return int(color.GrayModel.Convert(c).(color.Gray).Y) }

// coloured returns the bounds of the pixels that are not grey, in each run of columns that has any.
func coloured(img image.Image) (boxes []image.Rectangle) {
	for x := range img.Bounds().Dx() {
		for y := range img.Bounds().Dy() {
			if r, g, b, _ := img.At(x, y).RGBA(); max(r, g, b)-min(r, g, b) < 0x3000 {
				continue
			}
			pixel := image.Rect(x, y, x+1, y+1)
			if len(boxes) == 0 || boxes[len(boxes)-1].Max.X < x {
				boxes = append(boxes, pixel)
			}
			boxes[len(boxes)-1] = boxes[len(boxes)-1].Union(pixel)
		}
	}
	return boxes
}

func TestAMapsImageShowsEachValueInTheKeysColourAndMarksTheHighest(t *testing.T) {
	m := madeUp()
	var file bytes.Buffer
	if err := WriteMap(&file, m, "png"); err != nil {
		t.Fatal(err)
	}
	img, err := png.Decode(&file)
	if err != nil {
		t.Fatal(err)
	}
	boxes := coloured(img)
	if len(boxes) != 2 {
		t.Fatalf("the cells and the key are not two patches of colour: %v", boxes)
	}
	cells, key := boxes[0], boxes[1]
	at := func(column, row float64) color.Color {
		return img.At(cells.Min.X+int(column*float64(cells.Dx())/4), cells.Max.Y-int(row*float64(cells.Dy())/3))
	}
	inKey := func(share float64) int {
		return lightness(img.At(key.Min.X+key.Dx()/2, key.Max.Y-3-int(share*float64(key.Dy()-6))))
	}
	if inKey(0) > 40 || inKey(1) < 200 {
		t.Errorf("the key runs from lightness %d to %d", inKey(0), inKey(1))
	}
	for i, cell := range m.Cells {
		column, row := float64(i%4), float64(i/4)
		colour, want := at(column+0.25, row+0.25), inKey(m.Scale().Shade(cell.Value))
		if r, _, b, _ := colour.RGBA(); cell.HasValue() == (r == b) || cell.HasValue() && math.Abs(float64(lightness(colour)-want)) > 4 {
			t.Errorf("cell %d, of %g, is %v; the key has lightness %d there", i, cell.Value, colour, want)
		}
		if marked := lightness(at(column+0.5, row+0.5)) == 0; marked != (cell.Value == 1) {
			t.Errorf("cell %d, of %g: marked is %v", i, cell.Value, marked)
		}
	}
	if low, high := lightness(at(3.25, 0.25)), lightness(at(2.25, 1.25)); high-low < 50 {
		t.Errorf("0.92 and 0.98, between which half of the values lie, have lightness %d and %d", low, high)
	}
	var black int
	for y := key.Max.Y; y < key.Max.Y+90; y++ {
		if lightness(img.At(key.Min.X+key.Dx()/2, y)) == 0 {
			black++
		}
	}
	if black < 10 {
		t.Error("the mark is not under the key's colours")
	}
}

func TestTheKeyHasItsEndsAndMiddleAndNoTicksThatCrowd(t *testing.T) {
	for _, scale := range []parammap.Scale{madeUp().Scale(), {Lo: 0.5, Mid: 1.5, Hi: 2000, Log: true}} {
		ticks := keyTicks(scale, 0.1)
		slices.Sort(ticks)
		if len(ticks) < 5 || ticks[0] != scale.Lo || ticks[len(ticks)-1] != scale.Hi || !slices.Contains(ticks, scale.Mid) {
			t.Errorf("%+v has the ticks %v", scale, ticks)
		}
		for i, v := range ticks[1:] {
			if scale.Shade(v)-scale.Shade(ticks[i]) < 0.1 {
				t.Errorf("%g crowds %g", v, ticks[i])
			}
		}
	}
}

func TestAMapsFilesGiveTheCommandThatMadeThem(t *testing.T) {
	m := madeUp()
	m.Origin = chart.Origin{Steps: 1234, Command: "bookscope sweep"}
	for _, format := range []string{"svg", "csv"} {
		var file strings.Builder
		if err := WriteMap(&file, m, format); err != nil || !strings.Contains(file.String(), m.Origin.Command) {
			t.Errorf("the %s lacks the command: %v", format, err)
		}
	}
}
