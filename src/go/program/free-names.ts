import { forEachChild } from '../syntax/index.ts';
import type { Expr, Field, FuncType, Ident, Node, Stmt } from '../syntax/tree.ts';

/** A use of a name that nothing around it declares. `parent` is the selector or call that it begins, if any. */
export interface FreeName {
  ident: Ident;
  parent: Expr | null;
}

export const identsAmong = (exprs: Expr[]): Ident[] => exprs.filter((e) => e.kind === 'Ident');

/** Finds free names by Go's scope rules, without types. */
export function freeNames(root: Node): FreeName[] {
  const free: FreeName[] = [];
  /** How many enclosing scopes declare each name. */
  const visible = new Map<string, number>();
  let declared: string[] = [];

  const declare = (ident: Ident | null): void => {
    if (!ident) return;
    declared.push(ident.name);
    visible.set(ident.name, (visible.get(ident.name) ?? 0) + 1);
  };

  const scope = (body: () => void): void => {
    const outer = declared;
    declared = [];
    body();
    for (const name of declared) visible.set(name, (visible.get(name) ?? 1) - 1);
    declared = outer;
  };

  const visitAll = (nodes: (Node | null)[]): void => {
    for (const node of nodes) if (node) visit(node);
  };

  const visitTypes = (fields: Field[]): void => {
    visitAll(fields.map((field, index) => (field.type === fields[index - 1]?.type ? null : field.type)));
  };

  const declareFields = (fields: Field[]): void => {
    for (const field of fields) declare(field.name);
  };

  const visitFunction = (receiver: Field[], type: FuncType, body: Stmt | null): void => {
    const fields = [...receiver, ...type.params, ...type.results];
    visitTypes(fields);
    declareFields(fields);
    visitAll([body]);
  };

  function visit(node: Node, parent: Expr | null = null): void {
    switch (node.kind) {
      case 'Ident':
        if (node.name !== '_' && !visible.get(node.name)) free.push({ ident: node, parent });
        break;
      case 'Selector':
        visit(node.x, node);
        break;
      case 'Call':
        visit(node.fun, node);
        visitAll(node.args);
        break;
      case 'CompositeLit': {
        // A bare key is taken for a field's name unless the type is written out as something else.
        const keyed =
          node.type?.kind === 'MapType' || node.type?.kind === 'ArrayType' || node.type?.kind === 'SliceType';
        const isField = (e: Expr) => !keyed && e.kind === 'KeyValue' && e.key.kind === 'Ident';
        visitAll([node.type, ...node.elements.map((e) => (e.kind === 'KeyValue' && isField(e) ? e.value : e))]);
        break;
      }
      case 'StructType':
        visitTypes(node.fields);
        break;
      case 'InterfaceType':
        visitTypes(node.elements);
        break;
      case 'FuncType':
        visitTypes([...node.params, ...node.results]);
        break;
      case 'FuncLit':
        scope(() => visitFunction([], node.type, node.body));
        break;
      case 'FuncDecl':
        scope(() => {
          const base = node.receiver?.type.kind === 'Unary' ? node.receiver.type.x : node.receiver?.type;
          if (base?.kind === 'Index') identsAmong(base.indices).forEach(declare);
          declareFields(node.typeParams);
          visitTypes(node.typeParams);
          visitFunction(node.receiver ? [node.receiver] : [], node.type, node.body);
        });
        break;
      case 'TypeDecl':
        declare(node.name);
        scope(() => {
          declareFields(node.typeParams);
          visitTypes(node.typeParams);
          visit(node.type);
        });
        break;
      case 'ConstDecl':
      case 'VarDecl':
        visitAll([node.type, ...node.values]);
        node.names.forEach(declare);
        break;
      case 'Assign':
        visitAll(node.rhs);
        if (node.define) identsAmong(node.lhs).forEach(declare);
        else visitAll(node.lhs);
        break;
      case 'Range':
        scope(() => {
          visit(node.x);
          if (node.define) identsAmong(node.lhs).forEach(declare);
          else visitAll(node.lhs);
          visit(node.body);
        });
        break;
      case 'TypeSwitch':
        scope(() => {
          visitAll([node.init, node.x]);
          declare(node.binding);
          visitAll(node.clauses);
        });
        break;
      case 'DeclStmt':
        visitAll(node.decls);
        break;
      case 'Labeled':
        visit(node.stmt);
        break;
      case 'Branch':
        break;
      default:
        scope(() => forEachChild(node, (child) => visit(child)));
    }
  }

  visit(root);
  return free;
}
