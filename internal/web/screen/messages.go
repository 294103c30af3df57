package screen

import (
	"bookscope/internal/terminal/glyph"
	"bookscope/keymap"
)

// These pass between the page and the screen as JSON. page/messages.ts has the same types.

// Event is something that happened on the page. One field is set.
type Event struct {
	Device  *Device
	Link    *string // the address's fragment, to open
	Files   *Files
	Key     string // by its name in a settings file
	Paste   string
	Pointer *Pointer
	Button  keymap.Action
	Painted bool // the last frame, so that another may follow
}

// Device is what the screen is shown on.
type Device struct {
	Columns, Rows int
	Cell          int // its width in the device's pixels; it is twice as tall
	Light, Touch  bool
	Hidden        bool
}

// Files have been put in the folder, to be opened.
type Files struct {
	Names []string
	As    string // the flag that takes market data, or "" to find out
	Flags string // more of them, as they would be typed
}

// Pointer is what a mouse or finger did at a cell.
type Pointer struct {
	Did  string // press, drag, release, wheel-up or wheel-down
	X, Y int
}

// Report is news for the page.
type Report struct {
	Frame  *Frame  `json:",omitempty"`
	Words  *Words  `json:",omitempty"`
	Opened *Opened `json:",omitempty"`
	Quit   bool    `json:",omitempty"`
}

// Opened says how a link or some files were taken.
type Opened struct {
	Fault, Remarks string
	Data           string // the file, if it was market data, which can be read in other ways
}

// Frame is what has changed on the screen.
type Frame struct {
	Columns, Rows, Cell int
	Ink, Paper          glyph.RGB
	Fresh               bool    // nothing is kept: no cell and no stamp
	Stamps              []Stamp // that follow those sent before
	Cells               []byte  // for each, four little-endian uint32: its place, stamp, ink and paper
}

// Stamp is the shape in a cell.
type Stamp struct {
	Cover []byte
	// Text is a character that the built-in fonts lack, for the device to draw across Span
	// cells. This is the stamp of the one at Part.
	Text       string
	Span, Part int
}

// Words is the screen as text.
type Words struct {
	Header, Result, Message string
	Scene                   []string
	Buttons                 []Button
	Line                    *Line  // that is being typed
	Scrolls                 bool   // a list is open
	Link                    string // that gives this state
	Lesson                  string // the open one's name or file
}

// Button does what a key of the footer does.
type Button struct {
	Label, Name string // as it is seen, and as it is heard
	Action      keymap.Action
}

// Line is a line that is being typed.
type Line struct {
	Label, Text string
	Optional    bool // as a search is
}
