package views

import (
	"fmt"

	"github.com/muesli/termenv"

	"bookscope/internal/terminal/cells"
)

// ink is a part that colour plays. Each theme has its own colour for it.
type ink uint8

// The numbers of shades in the history's heat map and in a map's colour scale.
const (
	heats  = 4
	shades = 9
)

const (
	plain ink = iota // the terminal's own foreground
	strong
	faint
	border
	accent
	accentFill
	bidInk
	askInk
	bidFill
	askFill
	exactInk
	belowFill
	paperInk
	realInk
	mineInk
	alarmInk

	// The heat map is drawn on its own ground, with inks that suit that.
	ground
	lineInk
	dimInk
	mineHeat
	bidLine
	askLine
	buyMark
	sellMark
	wallHeat
	bidHeat                    // and the next, from nearly empty to full
	askHeat  = bidHeat + heats // likewise
	mapShade = askHeat + heats
	mapDark  = mapShade + shades // marks on the light end of the scale
	mapLight = mapDark + 1
	inkCount = mapLight + 1
)

// colour is one colour for each kind of terminal. An empty part is the terminal's own.
type colour struct{ rgb, of256, of16 string }

// on returns the colour that a kind of terminal gets.
func (c colour) on(profile termenv.Profile) cells.Colour {
	var n [3]cells.Colour
	switch {
	case profile == termenv.TrueColor && c.rgb != "":
		_, _ = fmt.Sscanf(termenv.RGBColor(c.rgb).Sequence(false), "38;2;%d;%d;%d", &n[0], &n[1], &n[2])
		return cells.True | n[0]<<16 | n[1]<<8 | n[2]
	case profile <= termenv.ANSI256 && c.of256 != "":
		_, _ = fmt.Sscan(c.of256, &n[0])
		return cells.Indexed | n[0]
	case profile == termenv.ANSI && c.of16 != "":
		_, _ = fmt.Sscan(c.of16, &n[0])
		return cells.Basic | n[0]
	}
	return 0
}

type palette [inkCount]colour

// Bids are blue and asks orange, or red among 16 colours, which differ in every
// kind of colour blindness.
// The 256 colours have no dim orange, so there the heat has two shades, not four.
// The map's scale runs from dark to light.
var (
	mapScale = palette{
		mapShade: {"#3b1a63", "54", ""}, {"#433e85", "61", ""}, {"#365f8d", "25", ""}, {"#2a7b8e", "31", ""}, {"#21968b", "36", ""},
		{"#2fb07e", "71", ""}, {"#65c95f", "113", ""}, {"#aeda34", "149", ""}, {"#e8dc3a", "185", ""},
		mapDark: {"#000000", "16", ""}, mapLight: {"#ffffff", "231", ""},
	}
	darkHeat = palette{
		ground: {"#121418", "233", ""}, lineInk: {"#ffffff", "231", ""}, dimInk: {"#8a8f98", "245", "8"},
		mineHeat: {"#ff8ae8", "213", "13"}, wallHeat: {"#4a4d54", "239", "7"},
		bidLine: {"#8cc8ff", "153", "12"}, askLine: {"#ffbe6e", "222", "9"}, buyMark: {"#6ef5b4", "121", "2"}, sellMark: {"#ff9ad5", "218", "13"},
		bidHeat: {"#142338", "24", "12"}, {"#16304f", "24", "12"}, {"#193c66", "25", "12"}, {"#1c477c", "25", "12"},
		askHeat: {"#2f2114", "94", "1"}, {"#462d14", "94", "1"}, {"#5b3814", "130", "1"}, {"#6f4214", "130", "1"},
	}
	lightHeat = palette{
		ground: {"#ffffff", "231", ""}, lineInk: {"#000000", "16", ""}, dimInk: {"#6a6f78", "242", "8"},
		mineHeat: {"#b0109a", "127", "5"}, wallHeat: {"#bfc2c8", "250", "8"},
		bidLine: {"#0a4fb5", "19", "4"}, askLine: {"#a84400", "130", "1"}, buyMark: {"#00703c", "22", "2"}, sellMark: {"#b0107a", "125", "5"},
		bidHeat: {"#e6f0fc", "153", "4"}, {"#d1e3fa", "153", "4"}, {"#bcd6f7", "111", "4"}, {"#a6c8f4", "111", "4"},
		askHeat: {"#fef1e0", "223", "1"}, {"#fde5c5", "223", "1"}, {"#fcd8a9", "215", "1"}, {"#facb8e", "215", "1"},
	}
)

// The default keeps to middle tones, which read on black and on white alike.
var palettes = map[string]palette{
	"auto": merged(darkHeat, mapScale, palette{
		faint: {"", "244", ""}, border: {"", "242", "8"}, accent: {"", "36", "6"}, accentFill: {"", "30", "6"},
		bidInk: {"", "33", "12"}, askInk: {"#e07b10", "172", "9"}, bidFill: {"", "25", "4"}, askFill: {"", "130", "1"},
		exactInk: {"", "134", "5"}, belowFill: {"", "97", "5"}, paperInk: {"", "168", "1"}, realInk: {"#a08f00", "142", "3"},
		mineInk: {"", "170", "13"}, alarmInk: {"", "197", "9"},
	}),
	"dark": merged(darkHeat, mapScale, palette{
		faint: {"", "247", "7"}, border: {"", "240", "8"}, accent: {"", "43", "14"}, accentFill: {"#008f73", "30", "6"},
		bidInk: {"", "75", "12"}, askInk: {"", "215", "9"}, bidFill: {"#1c477c", "24", "4"}, askFill: {"#6f4214", "94", "1"},
		exactInk: {"", "183", "13"}, belowFill: {"", "97", "5"}, paperInk: {"", "211", "9"}, realInk: {"", "227", "11"},
		mineInk: {"", "213", "13"}, alarmInk: {"", "203", "9"},
	}),
	"light": merged(lightHeat, mapScale, palette{
		faint: {"", "241", "8"}, border: {"", "248", "7"}, accent: {"", "30", "6"}, accentFill: {"#5cc4ae", "73", "6"},
		bidInk: {"", "26", "4"}, askInk: {"", "166", "1"}, bidFill: {"#a6c8f4", "153", "12"}, askFill: {"#facb8e", "223", "9"},
		exactInk: {"", "91", "5"}, belowFill: {"", "140", "5"}, paperInk: {"", "161", "1"}, realInk: {"", "100", "3"},
		mineInk: {"", "127", "5"}, alarmInk: {"", "160", "1"},
	}),
	"mono": {},
}

func merged(parts ...palette) (all palette) {
	for _, part := range parts {
		for i, c := range part {
			if c != (colour{}) {
				all[i] = c
			}
		}
	}
	return all
}
