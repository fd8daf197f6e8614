/** Looks up the standard library's names as people type them: `strings.Cut`, `rand.intn`, `Builder`, `append`. */
import { readFileSync } from 'node:fs';
import { packagePath } from '../paths.ts';
import { editDistance } from './edit-distance.ts';
import goApi from './program/go-api.json' with { type: 'json' };
import { defaultName, isInternal } from './program/go-api.ts';

export const DOCS_FILE = 'dist/docs.json';

/** By import path, then by `Name` or `Type.Member`. The empty name is the package's own entry. */
export type DocTable = Record<string, Record<string, [signature: string, doc: string]>>;

export type DocAnswer =
  | {
      kind: 'found';
      name: string;
      signature: string;
      doc: string;
      url: string;
      /** A package's names, or a type's fields and methods. */
      members: string[];
      /** Other names that the query fits. */
      others: string[];
    }
  /** Go has it, and we do not. */
  | { kind: 'unsupported'; name: string; url: string }
  | { kind: 'unknown'; suggestions: string[] };

interface Entry {
  path: string;
  name: string;
  fullName: string;
  /** The ways to ask for it, in lower case and from the most to the least specific. */
  spellings: string[];
  /** The same, in their proper case. */
  cased: string[];
  text: [signature: string, doc: string] | null;
}

const MOST_SUGGESTIONS = 5;
const LONGEST_QUERY = 100;

/** What a learner most likely means by a bare `Println` or `rand.Int`. */
const FAVOURED = 'builtin fmt strings strconv errors slices maps sort io os time math sync context math/rand'.split(
  ' ',
);

function entryOf(path: string, name: string, text: Entry['text']): Entry {
  const qualified = (qualifier: string) => (name ? `${qualifier}.${name}` : qualifier);
  const fullName = path === 'builtin' && name ? name : qualified(path);
  const short = defaultName(path);
  const member = name.split('.').slice(1);
  const cased = [qualified(path), qualified(short), name, ...member.flatMap((each) => [`${short}.${each}`, each])];
  return { path, name, fullName, spellings: cased.map((each) => each.toLowerCase()), cased, text };
}

let known: Entry[] | undefined;

/** Ours first, and among those the likeliest first. */
function entries(): Entry[] {
  if (known) return known;
  const table: DocTable = JSON.parse(readFileSync(packagePath(DOCS_FILE), 'utf8'));
  const paths = new Set([...FAVOURED, ...Object.keys(table).sort((a, b) => a.length - b.length)]);
  known = [...paths].flatMap((path) =>
    Object.keys(table[path])
      .sort()
      .map((name) => entryOf(path, name, table[path][name])),
  );
  // Go's own list of names leaves out package unsafe, which is part of the compiler.
  const inGo: Record<string, string> = { ...goApi, unsafe: 'Add Slice SliceData String StringData' };
  for (const [path, words] of Object.entries(inGo).filter(([path]) => !isInternal(path))) {
    const names = words.split(' ').flatMap((word) => {
      const [name, ...members] = word.split('.');
      return [name, ...members.map((member) => `${name}.${member}`)];
    });
    for (const name of new Set(['', ...names])) if (!table[path]?.[name]) known.push(entryOf(path, name, null));
  }
  return known;
}

/** Accepts `strings Cut`, `strings.Cut(s, sep)`, `(*bytes.Buffer).Len` and the like. */
function tidy(query: string): string {
  return query
    .slice(0, LONGEST_QUERY)
    .replace(/[`"*]/g, '')
    .replace(/\(([\w./]+)\)\./, '$1.')
    .replace(/[([].*/s, '')
    .trim()
    .replace(/[\s#.]+/g, '.');
}

/** Exact case wins, so that `Error` is not `error`; then what we have; then the more specific spelling. */
function matches(query: string): Entry[] {
  const wanted = query.toLowerCase();
  const rank = ({ cased, spellings, text }: Entry) => {
    const specificity = Math.max(spellings.indexOf(wanted), 1);
    const asWritten = spellings[0] === wanted || (specificity === 1 && query.includes('.'));
    return (cased.includes(query) ? 0 : 100) + (text ? 0 : asWritten ? 0.5 : 10) + specificity;
  };
  return entries()
    .filter(({ spellings }) => spellings.includes(wanted))
    .sort((a, b) => rank(a) - rank(b));
}

function suggest(query: string): string[] {
  const wanted = query.toLowerCase();
  const bare = wanted.slice(wanted.lastIndexOf('.') + 1);
  const tolerance = bare.length > 5 ? 2 : 1;
  const cost = (spelling: string): number => {
    const near = Math.abs(spelling.length - wanted.length) <= tolerance ? editDistance(wanted, spelling) : Infinity;
    if (near <= tolerance) return near;
    if (bare.length > 2 && spelling.startsWith(wanted)) return tolerance + 1;
    // The right name in the wrong package, as in strings.Itoa.
    return spelling === bare ? tolerance + 2 : Infinity;
  };
  return entries()
    .filter(({ text }) => text)
    .map(({ fullName, spellings }) => ({ fullName, cost: Math.min(...spellings.slice(0, 3).map(cost)) }))
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_SUGGESTIONS)
    .map(({ fullName }) => fullName);
}

export function lookupDoc(query: string): DocAnswer {
  const tidied = tidy(query).replace(/^\.|\.$/g, '');
  if (tidied === '') return { kind: 'unknown', suggestions: [] };
  const [best, ...rest] = matches(tidied);
  if (!best) return { kind: 'unknown', suggestions: suggest(tidied) };
  const { path, name, fullName, text } = best;
  const url = `https://pkg.go.dev/${path}${name ? `#${name}` : ''}`;
  if (!text) return { kind: 'unsupported', name: fullName, url };
  const prefix = name ? `${name}.` : '';
  const members = entries()
    .filter((entry) => entry.path === path && entry.text && entry.name.startsWith(prefix))
    .map((entry) => entry.name.slice(prefix.length))
    .filter((member) => /^[^.]+$/.test(member));
  const others = rest.filter((entry) => entry.text).slice(0, MOST_SUGGESTIONS);
  const [signature, doc] = text;
  return { kind: 'found', name: fullName, signature, doc, url, members, others: others.map((each) => each.fullName) };
}

/** Names of ours that begin as typed, each of which `lookupDoc` finds. With nothing typed, the packages. */
export function completeDoc(prefix: string, limit = 25): string[] {
  const wanted = tidy(prefix).toLowerCase();
  const dots = (text: string) => text.split('.').length;
  return entries()
    .flatMap(({ fullName, spellings, text }) => {
      const way = text ? spellings.findIndex((spelling) => spelling.startsWith(wanted)) : -1;
      if (way < 0) return [];
      // A package comes before its names, and a type before its methods.
      const depth = dots(spellings[way]) - dots(wanted);
      return { fullName, rank: (spellings[way] === wanted && way < 3 ? 0 : 1 + depth) * 10 + way };
    })
    .sort((a, b) => a.rank - b.rank)
    .slice(0, limit)
    .map(({ fullName }) => fullName);
}
