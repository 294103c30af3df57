package parallel

import "context"

// OnBreath is nil, unless the program has a single thread that nothing pre-empts, as in
// a web page. That sets it before any work starts, to a function that lets events in if it is time to.
var OnBreath func()

// Breathe calls OnBreath. All long work comes here at least every half millisecond or so.
func Breathe() {
	if OnBreath != nil {
		OnBreath()
	}
}

// Stopped breathes, and reports whether the work is no longer wanted.
func Stopped(ctx context.Context) bool {
	Breathe()
	return ctx.Err() != nil
}
