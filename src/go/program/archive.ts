import { NO_POS } from '../syntax/position.ts';
import { Rejection, reject } from './problems.ts';

export interface SourceFile {
  name: string;
  text: string;
}

export interface Module {
  path: string;
  /** The 21 of `go 1.21`. */
  minorVersion: number;
}

export interface Archive {
  goFiles: SourceFile[];
  dataFiles: SourceFile[];
  module: Module | null;
}

/** Keeps file indices within what a position can hold, and import chains short. */
const MAX_FILES = 500;

/** The name must have an extension, so that `-- users --` in a raw string of SQL starts no file. */
const MARKER = /^-- +(\S+\.\w+) +--[ \t]*(?:\r?\n|$)/m;
const SAFE_PART = /^[\p{L}\p{N}_.][\p{L}\p{N}_.+-]*$/u;

/** What go assumes of a module that states no version. */
const UNSTATED_VERSION = 16;
const OUR_VERSION = 26;

function readModule(text: string): Module {
  const path = /^[ \t]*module[ \t]+"?([^\s"]+)"?/m.exec(text)?.[1];
  if (!path) reject(NO_POS, 'invalid-go-mod', 'go: error reading go.mod: missing module declaration');
  if (!/^[\w.~-]+(?:\/[\w.~+-]+)*$/.test(path)) {
    reject(NO_POS, 'invalid-go-mod', `go: malformed module path ${JSON.stringify(path)}`);
  }
  const version = /^[ \t]*go[ \t]+(1\.(\d+)\S*)/m.exec(text);
  const minorVersion = version ? Number(version[2]) : UNSTATED_VERSION;
  if (minorVersion > OUR_VERSION) {
    reject(NO_POS, 'invalid-go-mod', `go: go.mod requires go >= ${version?.[1]} (running go 1.${OUR_VERSION})`);
  }
  return { path, minorVersion };
}

const holdsCode = (text: string): boolean => text.split('\n').some((line) => !/^\s*(?:\/\/.*)?$/.test(line.trimEnd()));

/** Splits the Playground's `-- name --` format. What comes before the first marker is the file `firstName`. */
export function readArchive(source: string, firstName: string): Archive {
  const [first, ...rest] = source.split(MARKER);
  if (rest.length === 0) return { goFiles: [{ name: firstName, text: source }], dataFiles: [], module: null };
  if (rest.length > 2 * MAX_FILES) {
    throw new Rejection({ kind: 'too-large', cause: `a program may have at most ${MAX_FILES} files` });
  }
  const archive: Archive = { goFiles: [], dataFiles: [], module: null };
  const names = new Set<string>();
  if (holdsCode(first)) {
    const name = rest.includes(firstName) ? 'prog.go' : firstName.replace(/.*[\\/]/, '');
    archive.goFiles.push({ name, text: first });
    names.add(name);
  }
  for (let index = 0; index < rest.length; index += 2) {
    const file = { name: rest[index].replace(/^\.\//, ''), text: rest[index + 1] };
    if (!file.name.split('/').every((part) => SAFE_PART.test(part) && !/^\.+$/.test(part))) {
      reject(NO_POS, 'invalid-archive', `invalid file name ${JSON.stringify(file.name)}: use a plain relative path`);
    }
    if (names.has(file.name)) reject(NO_POS, 'invalid-archive', `duplicate file name ${JSON.stringify(file.name)}`);
    names.add(file.name);
    if (file.name === 'go.mod') archive.module = readModule(file.text);
    else (file.name.endsWith('.go') ? archive.goFiles : archive.dataFiles).push(file);
  }
  if (archive.goFiles.length === 0) reject(NO_POS, 'invalid-archive', 'no Go files in this snippet');
  return archive;
}

/** The text of the file that a diagnostic names, or null. */
export function textOfFile(source: string, name: string, firstName = 'main.go'): string | null {
  try {
    return readArchive(source, firstName).goFiles.find((file) => file.name === name)?.text ?? null;
  } catch (thrown) {
    if (thrown instanceof Rejection) return null;
    throw thrown;
  }
}
