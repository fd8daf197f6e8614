package regexp

import (
	"internal/sched"
	"strings"
	"unicode"
)

// standardClass respells a class that the engine refused, such as \p{letter}, by the name in
// Unicode's tables. Go also takes long names, and ignores case, spaces, hyphens and underscores.
func standardClass(class string) string {
	if !strings.HasPrefix(strings.ToLower(class), `\p`) {
		return class
	}
	written := strings.Trim(class[2:], "{^}")
	loosen := strings.NewReplacer(" ", "", "-", "", "_", "").Replace
	names := map[string]string{"Any": "Any", "ASCII": "ASCII", "Assigned": "Assigned"}
	for alias, name := range unicode.CategoryAliases {
		names[alias], names[name] = name, name
	}
	for name := range unicode.Scripts {
		names[name] = name
	}
	for spelling, name := range names {
		if !strings.EqualFold(loosen(spelling), loosen(written)) {
			continue
		}
		if name == written {
			sched.Unsupported("the class " + class + " in a regular expression")
		}
		return class[:2] + strings.Replace(class[2:], written, name, 1)
	}
	return class
}
