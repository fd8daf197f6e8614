/** Rewrites strconv's table of printable runes from the installed Go, whose Unicode edition is not Node's. */
import { writeFileSync } from 'node:fs';
import { runWithGo } from './oracle/go.ts';

const PROGRAM = `package main

import (
	"fmt"
	"strconv"
	"unicode"
)

func main() {
	start, printable := rune(0), false
	for r := range rune(unicode.MaxRune + 1) {
		if strconv.IsPrint(r) != printable {
			fmt.Print(strconv.FormatInt(int64(r-start), 36), " ")
			start, printable = r, !printable
		}
	}
}
`;

const { stdout, stderr, exitCode } = await runWithGo(PROGRAM, {});
if (exitCode !== 0) throw new Error(stderr);
const lines = stdout.trim().replace(/(.{1,116}) (?=.)|(.+)$/g, '$1$2\n');
writeFileSync(
  new URL('../src/go/stdlib/strconv/printable-runs.ts', import.meta.url),
  `// Written by scripts/record-printable.ts.

/** The lengths, in base 36, of alternate runs of unprintable and printable runes, from U+0000 on. */
export const PRINTABLE_RUNS = \`
${lines}\`;
`,
);
