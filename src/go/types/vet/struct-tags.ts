import { fileOf, lineOf, type Pos } from '../../syntax/position.ts';
import { decodeBytes, quote } from '../constant-text.ts';
import { isExported } from '../identity.ts';
import { underlying } from '../instances.ts';
import type { Struct, Var } from '../model.ts';
import type { Inspection } from './inspection.ts';

const ENCODINGS = ['json', 'xml'];
const QUOTED = /^"((?:[^"\\\n]|\\[abfnrtv"\\]|\\[0-7]{3}|\\x[\da-f]{2}|\\u[\da-f]{4})*)"/i;

function hasSuspiciousSpace(key: string, value: string): boolean {
  const options = value.includes(',') ? value.slice(value.indexOf(',')) : '';
  if (key === 'xml') return value.trim() !== value || / .* | ,/.test(value) || options.includes(' ');
  return key === 'json' ? options.includes(' ') : key === 'asn1' && value.includes(' ');
}

/** The pairs of a tag up to its first flaw, if it has one. */
function parseTag(tag: string): { pairs: Map<string, string>; flaw: string | null } {
  const pairs = new Map<string, string>();
  let suspicious = false;
  const result = (flaw: string | null) => ({ pairs, flaw: suspicious ? 'suspicious space in struct tag value' : flaw });
  for (let rest = tag; rest.replace(/^ +/, '') !== ''; ) {
    if (rest !== tag && rest[0] !== ' ') return result('key:"value" pairs not separated by spaces');
    const [head, key] = /^ *([!#-9;-~\x80-\xff]*)/.exec(rest) ?? ['', ''];
    if (key === '') return result('bad syntax for struct tag key');
    rest = rest.slice(head.length);
    if (rest[0] !== ':' || rest.length === 1) return result('bad syntax for struct tag pair');
    const value = QUOTED.exec(rest.slice(1));
    if (!value) return result('bad syntax for struct tag value');
    if (!pairs.has(key)) pairs.set(key, value[1]);
    suspicious ||= hasSuspiciousSpace(key, value[1]);
    rest = rest.slice(1 + value[0].length);
  }
  return result(null);
}

interface Names {
  encoding: string;
  /** By depth of embedding and name. */
  taken: Map<string, Pos>;
  visited: Set<Struct>;
}

/** `outer` is the field of the struct under inspection that `field` is, or is promoted through. */
function claimName(v: Inspection, names: Names, outer: Var, field: Var, tag: string, depth: number): void {
  const [name, ...options] = (parseTag(tag).pairs.get(names.encoding) ?? '').split(',');
  const embedded = field.embedded && name === '' ? underlying(field.type) : null;
  if (embedded?.kind === 'struct' && !names.visited.has(embedded)) {
    names.visited.add(embedded);
    for (const [i, inner] of embedded.fields.entries()) claimName(v, names, outer, inner, embedded.tags[i], depth + 1);
  }
  if (name === '' || name === '-' || (names.encoding === 'xml' && field.name === 'XMLName')) return;
  const what = names.encoding === 'xml' && options.includes('attr') ? 'xml attribute' : names.encoding;
  const key = `${depth} ${what} ${name}`;
  const earlier = names.taken.get(key);
  if (earlier === undefined) names.taken.set(key, field.pos);
  else if (field.pkg === v.pkg) {
    const place = `${v.files.find((file) => fileOf(file.pos) === fileOf(earlier))?.name}:${lineOf(earlier)}`;
    v.warn(outer.pos, 'structtag', `struct field ${field.name} repeats ${what} tag ${quote(name)} also at ${place}`);
  }
}

export function checkStructTags(v: Inspection, struct: Struct): void {
  const allNames = ENCODINGS.map((encoding): Names => ({ encoding, taken: new Map(), visited: new Set() }));
  for (const [i, field] of struct.fields.entries()) {
    const tag = struct.tags[i];
    for (const names of allNames) claimName(v, names, field, field, tag, 0);
    const { pairs, flaw } = parseTag(tag);
    if (flaw) {
      const shown = /[`\n]/.test(tag) ? quote(tag) : `\`${decodeBytes(tag)}\``;
      v.warn(field.pos, 'structtag', `struct field tag ${shown} not compatible with reflect.StructTag.Get: ${flaw}`);
    }
    const encoding = ENCODINGS.find((key) => pairs.get(key) && pairs.get(key) !== '-');
    if (encoding && !field.embedded && !isExported(field.name)) {
      v.warn(field.pos, 'structtag', `struct field ${field.name} has ${encoding} tag but is not exported`);
    }
  }
}
