package views

import (
	"strings"

	"bookscope/internal/text"

	"golang.org/x/text/encoding/charmap"
)

// The Linux console has the glyphs of code page 437, which include some Greek.
var consoleSpelled = strings.NewReplacer(
	"δ′", "δ'", "η", "eta", "γ", "gamma", "κ", "kappa", "ν", "nu", "λ", "lambda", "Λ", "Lambda", "ρ", "rho",
	"⅔", "2/3", "⁶", "^6", "✓", "ok", "…", "...", "⟨", "<", "⟩", ">", "Δ", "D", "₀", "0", "₁", "1", "−", "-",
	"–", "-", "—", "-", "’", "'", "‘", "'", "“", `"`, "”", `"`,
)

var consoleStandIn = text.Pairs("╭┌╮┐╰└╯┘━═┃║┏╔┓╗┗╚┛╝┊│╴─╶─●•◉◙▣█▪■◼■▸►▶►▴▲▾▼▁_▂_▃▄▅▄▆█▇█★☼‖║")

// consoleSymbols are in the console's font, where the code page has control codes.
const consoleSymbols = "•○◙☼►◄↑↓→←▲▼"

func consoleGlyph(r rune) rune {
	if other, ok := consoleStandIn[r]; ok {
		return other
	}
	if _, ok := charmap.CodePage437.EncodeRune(r); ok || strings.ContainsRune(consoleSymbols, r) {
		return r
	}
	return text.ASCIIGlyph(r)
}
