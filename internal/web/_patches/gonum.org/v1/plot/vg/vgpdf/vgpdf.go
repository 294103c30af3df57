// Package vgpdf stands in for the PDF writer, which only commands use, and never the live screen.
package vgpdf

import "gonum.org/v1/plot/vg"

// New is never called.
func New(_, _ vg.Length) vg.CanvasWriterTo { panic("the page has no PDF writer") }
