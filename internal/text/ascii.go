package text

import (
	"strings"
	"unicode"
)

var spelled = strings.NewReplacer(
	"δ′", "bulk", "α", "alpha", "δ", "delta", "η", "eta", "σ", "sigma", "τ", "tau", "γ", "gamma", "κ", "kappa",
	"ν", "nu", "λ", "lambda", "Λ", "Lambda", "ρ", "rho", "¼", "1/4", "⅔", "2/3", "√", "sqrt ", "⁶", "^6", "—", "-",
	"ü", "ue", "’", "'", "‘", "'", "“", `"`, "”", `"`,
	"⟨Δprice²⟩", "mean square move", "⟨Δmid²⟩", "mean square move", "Δ", "D", "·U", "*U",
	"₀", "0", "₁", "1", "²", "^2", "½", "1/2", "±", "+/-", "≥", ">=", "≤", "<=", "≈", "~", "⟨", "<", "⟩", ">", "−", "-", "–", "-",
	"↑↓←→", "arrows", "↑↓", "up/down", "←→", "left/right", "↑", "up", "↓", "down", "←", "left", "→", "right", "✓", "ok", "…", "...",
)

// standIns pairs each glyph that fills one cell with its ASCII stand-in.
const standIns = "─-━=│|┃|┊:╭.╮.╰'╯'┏+┓+┗+┛+┤+┴+┬+└`┘'╴-╶-●o◉@■#◼#▣%•*∙.▪+▫-·.✕x×x○o◆$▲^▼v▴^▾v▸>▶>◀<‖=" +
	"█#▓%▒+░:▀\"▔~▁_▂_▃.▄-▅=▆+▇#□x◦.⊘!╱/★@┼+┐+"

var standIn = Pairs(standIns)

// Pairs maps the first rune of each two to the second.
func Pairs(text string) map[rune]rune {
	m, runes := map[rune]rune{}, []rune(text)
	for i := 0; i < len(runes); i += 2 {
		m[runes[i]] = runes[i+1]
	}
	return m
}

// ASCII rewrites text with no byte above 127, spelling out Greek letters.
func ASCII(s string) string { return strings.Map(ASCIIGlyph, spelled.Replace(s)) }

// IsBraille reports whether r is a pattern of dots.
func IsBraille(r rune) bool { return r >= '⠀' && r <= '⣿' }

// ASCIIGlyph returns the stand-in for a glyph that fills one cell.
func ASCIIGlyph(r rune) rune {
	switch other, known := standIn[r]; {
	case r <= unicode.MaxASCII:
		return r
	case known:
		return other
	case IsBraille(r):
		return '.'
	}
	return '?'
}
