// Package liberation stands in for twelve fonts that bookscope's pictures never use.
package liberation

import "gonum.org/v1/plot/font"

// Collection is empty.
func Collection() font.Collection { return nil }
