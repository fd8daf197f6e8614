import { randomBytes } from 'node:crypto';
import { impliedImports, packageName, qualifierPattern, replaceInCode } from './go-text.ts';

export const CASES_FILE = 'tests.go';

/** A learner's code joined to an exercise's cases. The expected values are not in it, so it cannot leak them. */
export interface Attempt {
  /** Run it in `fragment` mode. The learner's code is its first file, line for line. */
  source: string;
  /** Starts each line on which the program reports a case's value. */
  marker: string;
}

export function buildAttempt(
  cases: readonly { code: string }[],
  code: string,
  marker = randomBytes(12).toString('hex'),
): Attempt {
  const source = [
    learnerFile(code),
    '-- go.mod --\nmodule exercise\n\ngo 1.26',
    `-- ${CASES_FILE} --\n${casesFile(cases)}`,
    `-- report/report.go --\n${reportFile(marker)}`,
  ].join('\n');
  return { source, marker };
}

/** Their `main` becomes a blank function of the same width: still checked, still using its imports, never run. */
function learnerFile(code: string): string {
  const file = replaceInCode(code, /(?<=\bfunc\s+)main(?=\s*\(\s*\))/g, '_   ');
  return replaceInCode(file, /(?<=^\s*package\s+)\w+/g, 'main');
}

/** Imports are renamed, since Go would reject one that shares a name with any of the learner's declarations. */
function casesFile(cases: readonly { code: string }[]): string {
  const alias = (path: string) => `${packageName(path)}_`;
  let body = cases
    .map(({ code }) => {
      const lines = code.split('\n');
      const expression = lines.pop();
      return ['{', ...lines, `report_.Values(${expression})`, '}'].join('\n');
    })
    .join('\n');
  const paths = impliedImports(body);
  for (const path of paths) body = replaceInCode(body, qualifierPattern(path), alias(path));
  const imports = [...paths, 'exercise/report'].map((path) => `import ${alias(path)} "${path}"`);
  return ['package main', ...imports, 'func main() {', 'report_.Values()', body, '}'].join('\n');
}

/** A package of its own is out of the learner's reach, and holds standard output before their code can swap it. */
function reportFile(marker: string): string {
  return `package report

import (
	"fmt"
	"os"
)

var out = os.Stdout

func Values(values ...any) {
	line := ""
	for i, value := range values {
		if i > 0 {
			line += ", "
		}
		switch value.(type) {
		case nil:
			line += "nil"
		case error:
			line += fmt.Sprintf("error(%q)", fmt.Sprint(value))
		case string, []string:
			line += fmt.Sprintf("%q", value)
		default:
			line += fmt.Sprintf("%+v", value)
		}
	}
	fmt.Fprintf(out, "${marker}%x\\n", line)
}
`;
}

export interface Reported {
  /** Whether the program got as far as the first case. */
  started: boolean;
  /** One for each case that finished. */
  values: string[];
  /** What the learner's code printed during each case, including one that did not finish. */
  printed: string[];
}

export function readReports(stdout: string, marker: string): Reported {
  const [, ...reports] = stdout.split(marker).map((part) => /^([0-9a-f]*)\n([\s\S]*)$/.exec(part));
  const whole = reports.filter((report) => report !== null);
  return {
    started: whole.length > 0,
    values: whole.slice(1).map(([, hex]) => Buffer.from(hex, 'hex').toString()),
    printed: whole.map(([, , text]) => text),
  };
}
