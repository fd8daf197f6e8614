import type { Expr, Ident, StructType } from '../syntax/tree.ts';
import { type Context, report, whenComplete } from './context.ts';
import { unalias, underlying } from './instances.ts';
import { msg, seeAlso } from './message.ts';
import type { Struct, Type, Var } from './model.ts';
import { isBasic } from './predicates.ts';
import { fieldTypes, variableType } from './type-expressions.ts';
import { newVar } from './universe.ts';

/** The type name that an embedded field goes by. */
function embeddedName(e: Expr): Ident | null {
  if (e.kind === 'Ident') return e;
  if (e.kind === 'Selector') return e.name;
  return e.kind === 'Index' || e.kind === 'Unary' || e.kind === 'Paren' ? embeddedName(e.x) : null;
}

function whyNotEmbeddable(t: Type): string | null {
  const written = unalias(t);
  const base = underlying(written.kind === 'pointer' ? written.elem : written);
  if (isBasic(base, 'unsafe.Pointer')) return 'unsafe.Pointer';
  if (base.kind === 'pointer') return 'a pointer';
  if (base.kind === 'typeParam') return 'a (pointer to a) type parameter';
  return base.kind === 'interface' && written.kind === 'pointer' ? 'a pointer to an interface' : null;
}

export function resolveStruct(c: Context, e: StructType): Struct {
  const struct: Struct = { kind: 'struct', fields: [], tags: [] };
  const types = fieldTypes(e.fields, (type) => variableType(c, type));
  const byName = new Map<string, Var>();
  for (const [i, { name: written, type, tag }] of e.fields.entries()) {
    const name = written ?? embeddedName(type);
    if (!name) continue;
    const field = { ...newVar('field', name.name, name.pos, c.check.pkg, types[i]), embedded: !written };
    if (!written) {
      whenComplete(c, () => {
        const reason = whyNotEmbeddable(field.type);
        if (reason) report(c, type, 'invalid-embedding', `embedded field type cannot be ${reason}`);
      });
    }
    const other = byName.get(name.name);
    if (other) {
      report(
        c,
        name,
        'duplicate-member',
        msg`${name.name} redeclared${seeAlso(other.pos, `other declaration of ${name.name}`)}`,
      );
      continue;
    }
    if (name.name !== '_') byName.set(name.name, field);
    c.info.defs.set(name, field);
    struct.fields.push(field);
    struct.tags.push(tag?.value ?? '');
  }
  return struct;
}
