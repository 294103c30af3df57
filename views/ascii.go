package views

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

var standIn = pairs(standIns)

func pairs(text string) map[rune]rune {
	m, runes := map[rune]rune{}, []rune(text)
	for i := 0; i < len(runes); i += 2 {
		m[runes[i]] = runes[i+1]
	}
	return m
}

// ToASCII rewrites text with no byte above 127, spelling out Greek letters.
func ToASCII(s string) string { return strings.Map(asciiGlyph, spelled.Replace(s)) }

func asciiGlyph(r rune) rune {
	switch other, known := standIn[r]; {
	case r <= unicode.MaxASCII:
		return r
	case known:
		return other
	case isBraille(r):
		return '.'
	}
	return '?'
}
