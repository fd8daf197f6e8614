/** Rewrites the table of time zone abbreviations from the zone data that the installed Go ships. */
import { writeFileSync } from 'node:fs';
import { runWithGo } from './oracle/go.ts';

const PROGRAM = `package main

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"runtime"
	"time"
)

func check[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// ZoneBounds can return an end that is not after t, on the last day of a leap year.
func nextChange(t time.Time) time.Time {
	_, end := t.ZoneBounds()
	if end.IsZero() {
		return t.AddDate(1000, 0, 0)
	}
	if end.After(t) {
		return end
	}
	return t.Add(time.Hour)
}

func main() {
	archive := check(zip.OpenReader(runtime.GOROOT() + "/lib/time/zoneinfo.zip"))
	for _, file := range archive.File {
		zone := check(time.LoadLocationFromTZData(file.Name, check(fs.ReadFile(archive, file.Name))))
		fmt.Print(file.Name)
		labels := map[int]string{}
		for t := time.Date(1800, 1, 1, 0, 0, 0, 0, zone); t.Year() < 2038; t = nextChange(t) {
			label, offset := t.Zone()
			if t.IsDST() {
				label += "*"
			}
			if before, seen := labels[offset]; !seen {
				fmt.Printf("|%d %s", offset, label)
			} else if before != label {
				fmt.Printf("|%d %s %d", offset, label, t.Unix())
			}
			labels[offset] = label
		}
		fmt.Println()
	}
}
`;

const { stdout, stderr, exitCode } = await runWithGo(PROGRAM, {});
if (exitCode !== 0) throw new Error(`listing the zones failed:\n${stderr}`);

const namesByLabels = new Map<string, string[]>();
for (const line of stdout.trimEnd().split('\n')) {
  const cut = line.indexOf('|');
  const labels = line.slice(cut);
  namesByLabels.set(labels, [...(namesByLabels.get(labels) ?? []), line.slice(0, cut)]);
}
const table = [...namesByLabels].map(([labels, names]) => names.join(' ') + labels).join('\n');

writeFileSync(
  new URL('../src/go/stdlib/time/zone-labels.ts', import.meta.url),
  `// Written by scripts/record-zone-labels.ts from the IANA time zone database, which is in the public domain.

/** A line has zone names, then labels: an offset, its abbreviation (* in daylight time) and, if it is a new one, since when. */
export const ZONE_LABELS = \`${table}\`;
`,
);
