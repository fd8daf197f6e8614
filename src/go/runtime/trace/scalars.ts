import { printedValue } from '../print.ts';
import { process } from '../process.ts';
import { toText } from '../strings.ts';
import { Kind, type StructValue, type Type } from '../types.ts';
import { type Form, nameOfForm } from './plan.ts';

// Values that are shown as one piece of text.

const MAX_STRING = 40;
/** Looking into a string flattens it, which for a huge one could use up the memory that is left. */
const MAX_OPENED_STRING = 2 ** 20;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\r': '\\r', '"': '\\"', '\\': '\\\\' };

const escaped = (character: string): string =>
  ESCAPES[character] ?? `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;

/** One character of valid UTF-8, or one byte. */
const CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|./gs;

function quoted(s: string): string {
  if (s.length > MAX_OPENED_STRING) return `"…" (${s.length} bytes)`;
  const characters = s.slice(0, 4 * MAX_STRING + 4).match(CHARACTER) ?? [];
  const shown = characters.slice(0, MAX_STRING).map((bytes) => {
    const text = toText(bytes);
    const plain = bytes.length > 1 ? [...text].length === 1 : /[ !#-[\]-~]/.test(bytes);
    return plain ? text : [...bytes].map(escaped).join('');
  });
  return `"${shown.join('')}${characters.length > MAX_STRING ? '…' : ''}"`;
}

export function scalarText(form: Form, value: unknown): string {
  if (form.kind === Kind.String) return quoted(value as string);
  if (form.kind === Kind.Bool) return String(!!value);
  const code = Number(value);
  const isCharacter = form.name === 'byte' ? code < 0x7f : form.name === 'rune' && code <= 0x10ffff;
  if (isCharacter && code >= 0x20 && /[\p{L}\p{N}\p{P}\p{S} ]/u.test(String.fromCodePoint(code))) {
    return `'${String.fromCodePoint(code).replace(/['\\]/, '\\$&')}'`;
  }
  return printedValue(form as Type, value);
}

/** The other packages keep things in their unexported fields that only their natives can read. */
const OPEN_PACKAGES = /^(?:errors|sync\/atomic)$/;

export function visibleFields(form: Form): Form['shape']['fields'] {
  const wraps = /^fmt\.wrapErrors?$/.test(nameOfForm(form));
  return form.shape.fields.filter(
    ({ name, pkgPath }) => name !== '_' && (wraps || OPEN_PACKAGES.test(pkgPath) || !isLibrary(pkgPath)),
  );
}

const isLibrary = (path: string): boolean => path === 'runtime' || process.setup.packages.includes(path);

function partAt(struct: unknown, ...names: string[]): number {
  return Number(names.reduce((owner, name) => (owner as StructValue)[`$${name}`], struct));
}

/** How many goroutines hold a `sync.RWMutex` for reading. */
export const readersOf = (lock: unknown): number => partAt(lock, 'readerCount', 'v');

/** What matters about a value of package sync; null for any other. */
export function syncState(form: Form, struct: unknown): string | null {
  if (!form.shape.fields.some(({ pkgPath }) => pkgPath === 'sync')) return null;
  switch (nameOfForm(form)) {
    case 'sync.Mutex':
      return partAt(struct, 'mu', 'state') ? 'locked' : 'unlocked';
    case 'sync.RWMutex':
      if (readersOf(struct) > 0) return `readers: ${readersOf(struct)}`;
      return partAt(struct, 'w', 'mu', 'state') ? 'locked' : 'unlocked';
    case 'sync.WaitGroup':
      return `count ${partAt(struct, 'state', 'v') / 2 ** 32}`;
    default:
      return null;
  }
}

/** `main.(*T).M` as `(*T).M`. */
export const shortFunctionName = (name: string): string => name.replace(/^main\./, '').slice(0, 60);
