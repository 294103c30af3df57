package sim

import "slices"

// Model is the paper's model, or one of those that it cites.
type Model int

// The models.
const (
	Exclusion Model = iota
	Maslov
	Bak
	Willmann
)

// model is one row of the table of models.
type model struct {
	name, title, meaning string
	exponent             float64 // H as published, or 0 if it has no single value

	params []*Param
	traits Traits
	open   func(p Params, seed, stream uint64) Tunable
	pace   func(Params) pace
}

// pace is what a caller should know before it runs a market.
type pace struct {
	cost, relaxation float64
	caveat           string
}

var models = [...]model{
	Exclusion: {
		"exclusion", "the paper's model", "one order to a tick, at rates that change now and then.", 0,
		exclusionParams, Traits{}, func(p Params, seed, stream uint64) Tunable { return New(p, seed, stream) }, exclusionPace,
	},
	Maslov: {
		"maslov", "orders near the last price", "Maslov, 2000: orders land near the last price, and expire in time.", 1.0 / 4,
		maslovParams, Traits{Stacks: true, NoQuotes: true}, opener(&maslov{}), maslovPace,
	},
	Bak: {
		"bak", "wandering orders", "Bak, Paczuski and Shubik, 1997: orders wander until they meet.", 1.0 / 4,
		bakParams, Traits{Stacks: true}, opener(&bak{}), bakPace,
	},
	Willmann: {
		"willmann", "orders queue for the price", "Willmann, Schütz and Challet, 2002: orders hop towards the price.", 2.0 / 3,
		willmannParams, Traits{NoQuotes: true}, opener(&willmann{}), willmannPace,
	},
}

// Models returns every model, the paper's first.
func Models() []Model {
	all := make([]Model, len(models))
	for i := range all {
		all[i] = Model(i)
	}
	return all
}

func (m Model) String() string { return models[m].name }

// Title describes the model in a few words.
func (m Model) Title() string { return models[m].title }

// Meaning describes the model in a plain sentence, with its authors.
func (m Model) Meaning() string { return models[m].meaning }

// Exponent returns the Hurst exponent that the model's authors published. It is
// 0 for the exclusion model, whose H depends on the lag.
func (m Model) Exponent() float64 { return models[m].exponent }

// Open returns the market that p describes, at step 0. Each stream of a seed is
// an independent run. The parameters must be valid.
func Open(p Params, seed, stream uint64) Tunable { return models[p.Model].open(p, seed, stream) }

// Traits returns the traits of the market that p describes.
func (p Params) Traits() Traits {
	traits := models[p.Model].traits
	if p.Model == Exclusion {
		traits.Trend = p.Rule.row().trend
	}
	return traits
}

// Cost estimates the work of a step, in measured steps of the dense book.
func (p Params) Cost() float64 { return models[p.Model].pace(p).cost }

// Relaxation estimates the steps that the book takes to forget its start.
func (p Params) Relaxation() float64 { return models[p.Model].pace(p).relaxation }

// Caveat says in a sentence what may mislead in a cited model with these
// parameters, if anything.
func (p Params) Caveat() string { return models[p.Model].pace(p).caveat }

// Table lists every parameter. It drives the flags, the settings file,
// validation, the parameter panel and sweeps.
var Table = tabulateParams()

// tabulateParams lists the exclusion model's parameters, the choice of model,
// and then the parameters of the others.
func tabulateParams() []*Param {
	table := append(slices.Clone(exclusionParams), choice(Param{
		Name: "model", Symbol: "model", Words: "kind of market", Variant: true,
		Choices: namesOf(models[:], func(m model) string { return m.name }),
		Meaning: "the paper's model, or an earlier one that it argues against.",
		raw:     func(p Params) float64 { return float64(p.Model) },
		put:     func(p *Params, v float64) { p.Model = Model(v) },
	}))
	for i, m := range models {
		for _, q := range m.params {
			if q.models = append(q.models, Model(i)); !slices.Contains(table, q) {
				table = append(table, q)
			}
		}
	}
	return table
}
