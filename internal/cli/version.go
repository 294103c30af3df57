package cli

import (
	"cmp"
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"
)

// nextVersion is the release that this source leads up to.
const nextVersion = "0.3.0"

// The release tool sets these through the linker.
var builtVersion, builtCommit string

// build tells one binary from another.
type build struct{ version, commit string }

func thisBuild() build {
	info, _ := debug.ReadBuildInfo()
	return build{builtVersion, builtCommit}.filled(cmp.Or(info, new(debug.BuildInfo)))
}

// filled returns the build with its gaps filled from what Go has recorded.
func (b build) filled(info *debug.BuildInfo) build {
	recorded := map[string]string{}
	for _, setting := range info.Settings {
		recorded[setting.Key] = setting.Value
	}
	commit := fmt.Sprintf("%.7s", recorded["vcs.revision"])
	// For a commit with no tag, Go makes a version up from the commit's name.
	version, known := strings.CutPrefix(info.Main.Version, "v")
	if !known || commit != "" && strings.Contains(version, commit) {
		version = nextVersion + "-dev"
	}
	if recorded["vcs.modified"] == "true" {
		commit += "-dirty"
	}
	return build{cmp.Or(b.version, version), cmp.Or(b.commit, commit)}
}

func (b build) String() string {
	tools := fmt.Sprintf("%s %s/%s", runtime.Version(), runtime.GOOS, runtime.GOARCH)
	return fmt.Sprintf("%s (%s)", b.version, strings.TrimPrefix(b.commit+", "+tools, ", "))
}
