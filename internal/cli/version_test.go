package cli

import (
	"runtime/debug"
	"testing"
)

func TestABuildKnowsItself(t *testing.T) {
	const revision = "0123456789abcdef"
	for _, c := range []struct {
		stamped                    build
		module, revision, modified string
		want                       build
	}{
		{build{}, "(devel)", "", "", build{nextVersion + "-dev", ""}},
		{build{}, "v0.0.0-20260101000000-0123456789ab+dirty", revision, "true", build{nextVersion + "-dev", "0123456-dirty"}},
		{build{}, "v1.2.3", revision, "false", build{"1.2.3", "0123456"}},
		{build{}, "v1.2.3", "", "", build{"1.2.3", ""}},
		{build{"4.5.6", "fedcba9"}, "v1.2.3", revision, "false", build{"4.5.6", "fedcba9"}},
	} {
		settings := []debug.BuildSetting{{Key: "vcs.revision", Value: c.revision}, {Key: "vcs.modified", Value: c.modified}}
		if got := c.stamped.filled(&debug.BuildInfo{Main: debug.Module{Version: c.module}, Settings: settings}); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}
