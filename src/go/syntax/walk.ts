import type { Expr, Field, Node } from './tree.ts';

export function unparen(e: Expr): Expr {
  let inner = e;
  while (inner.kind === 'Paren') inner = inner.x;
  return inner;
}

type Part = Node | null | Node[];

function parts(node: Node): Part[] {
  switch (node.kind) {
    case 'Ident':
    case 'BasicLit':
    case 'BadExpr':
    case 'EmptyStmt':
      return [];
    case 'KeyValue':
      return [node.key, node.value];
    case 'CompositeLit':
      return [node.type, node.elements];
    case 'FuncLit':
      return [node.type, node.body];
    case 'Paren':
    case 'Unary':
    case 'ExprStmt':
      return [node.x];
    case 'Selector':
      return [node.x, node.name];
    case 'Index':
      return [node.x, node.indices];
    case 'SliceExpr':
      return [node.x, node.low, node.high, node.max];
    case 'TypeAssert':
      return [node.x, node.type];
    case 'Call':
      return [node.fun, node.args];
    case 'Binary':
    case 'OpAssign':
      return [node.x, node.y];
    case 'ArrayType':
      return [node.length, node.elem];
    case 'SliceType':
    case 'DotsType':
    case 'ChanType':
      return [node.elem];
    case 'Field':
      return [node.name, node.type, node.tag];
    case 'StructType':
      return [node.fields];
    case 'InterfaceType':
      return [node.elements];
    case 'FuncType':
      return [node.params, node.results];
    case 'MapType':
      return [node.key, node.elem];
    case 'Block':
      return [node.body];
    case 'Send':
      return [node.chan, node.value];
    case 'Assign':
      return [node.lhs, node.rhs];
    case 'DeclStmt':
      return [node.decls];
    case 'Labeled':
      return [node.label, node.stmt];
    case 'Branch':
      return [node.label];
    case 'CallStmt':
      return [node.call];
    case 'Return':
      return [node.results];
    case 'If':
      return [node.init, node.cond, node.body, node.otherwise];
    case 'For':
      return [node.init, node.cond, node.post, node.body];
    case 'Range':
      return [node.lhs, node.x, node.body];
    case 'CaseClause':
      return [node.cases, node.body];
    case 'Switch':
      return [node.init, node.tag, node.clauses];
    case 'TypeSwitch':
      return [node.init, node.binding, node.x, node.clauses];
    case 'CommClause':
      return [node.comm, node.body];
    case 'Select':
      return [node.clauses];
    case 'ImportDecl':
      return [node.name, node.path];
    case 'ConstDecl':
    case 'VarDecl':
      return [node.names, node.type, node.values];
    case 'TypeDecl':
      return [node.name, node.typeParams, node.type];
    case 'FuncDecl':
      return [node.receiver, node.name, node.typeParams, node.type, node.body];
    case 'File':
      return [node.packageName, node.imports, node.decls];
  }
}

/** Visits a node's children in source order. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const part of parts(node)) {
    if (Array.isArray(part)) for (const child of part) visit(child);
    else if (part) visit(part);
  }
}

/**
 * Visits `root` and all below it in source order; returning false skips a node's children. A type that several fields
 * share, as in `a, b int`, is visited once, under the first: visiting it under each would be exponential in the nesting.
 */
export function walk(root: Node, visit: (node: Node) => boolean | undefined): void {
  const pending: Node[] = [root];
  let shared: Set<Field> | undefined;
  while (pending.length > 0) {
    const node = pending.pop() as Node;
    if (visit(node) === false) continue;
    if (node.kind === 'Field' && shared?.has(node)) {
      if (node.name) pending.push(node.name);
      continue;
    }
    const all = parts(node);
    for (let i = all.length - 1; i >= 0; i--) {
      const part = all[i];
      if (!Array.isArray(part)) {
        if (part) pending.push(part);
        continue;
      }
      for (let j = part.length - 1; j >= 0; j--) {
        const child = part[j];
        pending.push(child);
        if (child.kind !== 'Field' || j === 0 || (part[j - 1] as Field).type !== child.type) continue;
        shared ??= new Set();
        shared.add(child);
      }
    }
  }
}
