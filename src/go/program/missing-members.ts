import { walk } from '../syntax/index.ts';
import type { Expr, Node } from '../syntax/tree.ts';
import { underlying } from '../types/index.ts';
import type { CheckedPackage, Info, Type } from '../types/model.ts';
import { goHasMember, goHasName } from './go-api.ts';

/** `pkg.Type.member`, if Go gives that member to this library type or to one that it embeds. */
function lackingMember(type: Type, member: string, seen = new Set<Type>()): string | null {
  if (seen.has(type)) return null;
  seen.add(type);
  if (type.kind === 'pointer') return lackingMember(type.elem, member, seen);
  if (type.kind === 'named' || type.kind === 'alias') {
    const { pkg, name } = type.object;
    if (pkg && goHasMember(pkg.path, name, member)) return `${pkg.name}.${name}.${member}`;
    return lackingMember(type.kind === 'alias' ? type.target : underlying(type), member, seen);
  }
  if (type.kind !== 'struct') return null;
  for (const field of type.fields) {
    const lacking = field.embedded ? lackingMember(field.type, member, seen) : null;
    if (lacking) return lacking;
  }
  return null;
}

function lackingAt(node: Node, info: Info): string | null {
  const memberOf = (owner: Expr | null, name: Expr): string | null => {
    const type = owner && info.types.get(owner)?.type;
    return type && name.kind === 'Ident' && !info.uses.has(name) ? lackingMember(type, name.name) : null;
  };
  if (node.kind === 'CompositeLit') {
    const keys = node.elements.flatMap((e) => (e.kind === 'KeyValue' ? e.key : []));
    return keys.map((key) => memberOf(node.type ?? node, key)).find(Boolean) ?? null;
  }
  if (node.kind !== 'Selector') return null;
  const qualifier = node.x.kind === 'Ident' ? info.uses.get(node.x) : undefined;
  if (qualifier?.kind !== 'packageName') return memberOf(node.x, node.name);
  const { path, name, members } = qualifier.imported;
  return !members.has(node.name.name) && goHasName(path, node.name.name) ? `${name}.${node.name.name}` : null;
}

/** The first name that a package failed to find in our library, and would have found in Go's. */
export function findMissingMember({ files, info, errors }: CheckedPackage): string | null {
  const complaints = new Set(errors.map((error) => error.pos));
  let lacking: string | null = null;
  for (const file of files) {
    walk(file, (node) => {
      const blamed =
        node.kind === 'Selector'
          ? complaints.has(node.name.pos) || complaints.has(node.pos)
          : node.kind === 'CompositeLit' && node.elements.some((e) => complaints.has(e.pos));
      if (blamed) lacking ??= lackingAt(node, info);
      return lacking === null;
    });
  }
  return lacking;
}
