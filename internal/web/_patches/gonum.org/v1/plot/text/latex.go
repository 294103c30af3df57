// LaTeX is left out, with its four fonts: bookscope's pictures have plain text.

package text
