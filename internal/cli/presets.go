package cli

import (
	"github.com/spf13/cobra"

	"bookscope/sim/chart"
	"bookscope/sim/lab"
)

func (a *app) presetsCommand() *cobra.Command {
	return &cobra.Command{
		Use: "presets", Short: "List the presets", Args: cobra.NoArgs,
		Run: func(*cobra.Command, []string) {
			var rows [][]string
			for _, preset := range lab.Presets() {
				rows = append(rows, []string{preset.Name, preset.About}, []string{"", "  " + chart.Describe(preset.Params)})
			}
			a.stdout.table(rows)
		},
	}
}
