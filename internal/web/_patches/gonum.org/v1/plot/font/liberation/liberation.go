// Package liberation stands in for twelve fonts that bookscope's pictures never draw with.
package liberation

import (
	"codeberg.org/go-fonts/dejavu/dejavusans"
	"golang.org/x/image/font/opentype"

	"gonum.org/v1/plot/font"
)

// Collection has the pictures' own font under the name of gonum's default, which is still measured.
func Collection() font.Collection {
	face, _ := opentype.Parse(dejavusans.TTF) // it is compiled in
	return font.Collection{{Font: font.Font{Typeface: "Liberation", Variant: "Serif"}, Face: face}}
}
