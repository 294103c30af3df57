package keys

import (
	"slices"
	"unicode"

	"golang.org/x/text/width"
)

// qwerty lists the keys in the order of the layouts' rows.
const qwerty = "qwertyuiop[]" + "asdfghjkl;'" + "zxcvbnm,./"

// layouts holds what each key types, row by row, with a space where that is not one letter.
var layouts = []string{
	"йцукенгшщзхъ" + "фывапролджэ" + "ячсмитьбю ", // Russian
	"        ў  ї" + " і        є" + "          ", // where Ukrainian and Belarusian differ
	" ςερτυθιοπ  " + "ασδφγηξκλ  " + "ζχψωβνμ   ", // Greek
	"  קראטוןםפ  " + "שדגכעיחלךף " + "זסבהנמצתץ ", // Hebrew
	"ضصثقفغعهخحجد" + "شسيبلاتنمكط" + "ئءؤر ىةوزظ", // Arabic
	"ㅂㅈㄷㄱㅅㅛㅕㅑㅐㅔ  " + "ㅁㄴㅇㄹㅎㅗㅓㅏㅣ  " + "ㅋㅌㅊㅍㅠㅜㅡ   ", // Korean
}

// Foreign reports whether a rune was typed in a layout or input method that is
// not Latin. If so, latin is the key of a US keyboard that it usually sits on,
// or 0 if that is not known.
func Foreign(r rune) (latin rune, foreign bool) {
	if narrow := width.LookupRune(r).Narrow(); narrow > ' ' && narrow < unicode.MaxASCII {
		return narrow, true // the full-width letters of Chinese and Japanese input
	}
	if !unicode.In(r, unicode.L, unicode.M) || unicode.In(r, unicode.Latin, unicode.Common, unicode.Inherited) {
		return 0, false
	}
	for _, layout := range layouts {
		if i := slices.Index([]rune(layout), unicode.ToLower(r)); i >= 0 {
			if latin = rune(qwerty[i]); unicode.IsUpper(r) {
				latin = shifted(latin)
			}
			break
		}
	}
	return latin, true
}

func shifted(key rune) rune {
	if i := slices.Index([]rune("[];',./"), key); i >= 0 {
		return rune(`{}:"<>?`[i])
	}
	return unicode.ToUpper(key)
}
