import { readFileSync } from 'node:fs';
import { INDEX_FILE, openLibrary } from '../../src/go/library.ts';
import goApi from '../../src/go/program/go-api.json' with { type: 'json' };
import { isInternal } from '../../src/go/program/go-api.ts';
import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { methodSet, type Package, underlying } from '../../src/go/types/index.ts';
import { packagePath } from '../../src/paths.ts';
import { createSandbox, type RunResult } from '../../src/sandbox/index.ts';
import { type Example, examplesOf } from './examples.ts';
import type { CaseResult, Part } from './part.ts';

/** The packages that are promised in full. Of the others we have what ordinary programs use. */
const IN_FULL = `bufio bytes cmp container/heap container/list container/ring context encoding/base64 encoding/csv
  encoding/hex encoding/json errors flag fmt io io/ioutil iter log maps math math/bits math/cmplx math/rand
  math/rand/v2 path path/filepath regexp slices sort strconv strings sync sync/atomic text/tabwriter time unicode
  unicode/utf16 unicode/utf8`.split(/\s+/);

const LEAST_SHARE_OF_NAMES = 0.98;
const LIBRARY = packagePath('dist/library');

function judge(result: RunResult, { expected, unordered }: Example): Pick<CaseResult, 'verdict' | 'detail'> {
  if (result.status !== 'ok') {
    return { verdict: 'fail', detail: `${result.status}: ${result.diagnostics[0]?.message ?? result.cause}` };
  }
  const [got, want] = [result.stdout, expected].map((text) => {
    const lines = text.trim().split('\n');
    return unordered ? lines.sort() : lines;
  });
  const at = (got.length > want.length ? got : want).findIndex((_, index) => got[index] !== want[index]);
  if (at < 0) return { verdict: 'pass', detail: '' };
  return { verdict: 'fail', detail: `printed ${JSON.stringify(got[at])}, not ${JSON.stringify(want[at])}` };
}

/** Go's exported names, with fields and methods as `Type.Member`, and those of them that we lack. */
function compareNames(path: string, ours: Package | null): { all: string[]; missing: string[] } {
  const all: string[] = [];
  const missing: string[] = [];
  for (const word of (goApi as Record<string, string>)[path].split(' ').filter(Boolean)) {
    const [name, ...members] = word.split('.');
    const type = ours?.members.get(name)?.type;
    const shape = type && underlying(type);
    const methods = type ? methodSet(shape?.kind === 'interface' ? type : { kind: 'pointer', elem: type }) : [];
    const fields = shape?.kind === 'struct' ? shape.fields : [];
    const present = new Set([...methods.map(({ object }) => object), ...fields].map((member) => member.name));
    all.push(name, ...members);
    if (!type) missing.push(name);
    missing.push(...members.filter((member) => !present.has(member)).map((member) => `${name}.${member}`));
  }
  return { all, missing };
}

/**
 * Runs the installed library's examples, named as `strings.ExampleCut`, and counts each package's exported names, as
 * the case `strings.names`. It ends with the table of docs/library.md.
 */
export const library: Part = {
  name: 'library',
  async *run(wanted) {
    const packages = openLibrary(LIBRARY);
    const built: string[] = JSON.parse(readFileSync(`${LIBRARY}/${INDEX_FILE}`, 'utf8'));
    const others = built.filter((path) => !isInternal(path) && !IN_FULL.includes(path)).sort();
    const rows: string[] = [];
    const sandbox = createSandbox({ size: 1, limits: { ...DEFAULT_LIMITS, timeMs: 15_000 }, warmUp: false });
    try {
      for (const path of [...IN_FULL, ...others]) {
        const group = IN_FULL.includes(path) ? 'in full' : 'in part';
        const examples = examplesOf(path).filter(({ name }) => wanted(`${path}.${name}`));
        let passed = 0;
        for (const example of examples) {
          const judged = judge(await sandbox.run({ source: example.source, mode: 'strict', seed: 1 }), example);
          if (judged.verdict === 'pass') passed++;
          yield { name: `${path}.${example.name}`, group: `examples, ${group}`, ...judged };
        }
        if (!wanted(`${path}.names`)) continue;
        const { all, missing } = compareNames(path, packages.importPackage(path));
        const share = 1 - missing.length / Math.max(all.length, 1);
        const names = `${all.length - missing.length} of ${all.length} (${Math.floor(100 * share)}%)`;
        rows.push(
          `| ${path} | ${group} | ${examples.length > 0 ? `${passed} of ${examples.length}` : ''} | ${names} |`,
        );
        const enough = share >= LEAST_SHARE_OF_NAMES;
        const verdict = enough ? 'pass' : group === 'in full' ? 'fail' : 'skip';
        yield { name: `${path}.names`, group: `names, ${group}`, verdict, detail: `lacks ${missing.join(' ')}` };
      }
    } finally {
      await sandbox.close();
    }
    if (rows.length > 0)
      console.log(['| Package | Promised | Examples | Names |', '|---|---|---|---|', ...rows].join('\n'));
  },
};
