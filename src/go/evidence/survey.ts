import { forEachChild } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import type { CheckedPackage, Entity, Info, Package } from '../types/index.ts';

export type NodeOf<K extends tree.Node['kind']> = Extract<tree.Node, { kind: K }>;
export type FunctionNode = tree.FuncDecl | tree.FuncLit;

interface Entry {
  parent: tree.Node | null;
  /** Its number in source order, and that of the last node inside it. */
  first: number;
  last: number;
}

/** Some questions cost the square of a program's size. Notes are advice, so the answers stop before a run is held up. */
export class TooTangled extends Error {}

const MAX_STEPS = 400_000;

/** One package's tree, indexed so that it can be walked upwards and searched by name. */
export class Survey {
  readonly info: Info;
  readonly pkg: Package;
  private readonly nodes: tree.Node[] = [];
  private readonly entries = new Map<tree.Node, Entry>();
  private readonly byKind = new Map<string, tree.Node[]>();
  private readonly uses = new Map<Entity, tree.Ident[]>();
  private readonly definitions = new Map<Entity, tree.Ident>();
  private steps = 0;

  constructor({ pkg, files, info }: CheckedPackage) {
    this.info = info;
    this.pkg = pkg;
    for (const file of files) this.add(file, null);
  }

  private add(node: tree.Node, parent: tree.Node | null): void {
    // In `a, b int` two fields share one type.
    if (this.entries.has(node)) return;
    const entry = { parent, first: this.nodes.push(node) - 1, last: 0 };
    this.entries.set(node, entry);
    addTo(this.byKind, node.kind, node);
    if (node.kind === 'Ident') {
      const [defined, used] = [this.info.defs.get(node), this.info.uses.get(node)];
      if (defined) this.definitions.set(defined, node);
      if (used) addTo(this.uses, used.kind === 'func' ? (used.origin ?? used) : used, node);
    }
    forEachChild(node, (child) => this.add(child, node));
    entry.last = this.nodes.length - 1;
  }

  /** Gives the next analysis its own allowance. */
  renew(): void {
    this.steps = 0;
  }

  private spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) throw new TooTangled();
  }

  private entry(node: tree.Node): Entry {
    this.spend(1);
    return this.entries.get(node) as Entry;
  }

  /** In source order; with a `root`, that node and those inside it. */
  all<K extends tree.Node['kind']>(kind: K, root?: tree.Node): NodeOf<K>[] {
    const found = root ? this.inside(root).filter((node) => node.kind === kind) : (this.byKind.get(kind) ?? []);
    this.spend(found.length);
    return found as NodeOf<K>[];
  }

  inside(root: tree.Node): tree.Node[] {
    const { first, last } = this.entry(root);
    this.spend(last - first);
    return this.nodes.slice(first, last + 1);
  }

  /** Parentheses are passed over. */
  parent(node: tree.Node): tree.Node | null {
    const { parent } = this.entry(node);
    return parent?.kind === 'Paren' ? this.parent(parent) : parent;
  }

  /** Innermost first, up to and including the function around it. */
  ancestors(node: tree.Node): tree.Node[] {
    const found: tree.Node[] = [];
    for (let outer = this.parent(node); outer; outer = this.parent(outer)) {
      found.push(outer);
      if (outer.kind === 'FuncDecl' || outer.kind === 'FuncLit') break;
    }
    return found;
  }

  /** The nearest one in the same function. */
  around<K extends tree.Node['kind']>(node: tree.Node, ...kinds: K[]): NodeOf<K> | undefined {
    return this.ancestors(node).find(({ kind }) => (kinds as string[]).includes(kind)) as NodeOf<K> | undefined;
  }

  functionOf(node: tree.Node): FunctionNode | undefined {
    return this.around(node, 'FuncDecl', 'FuncLit');
  }

  contains(outer: tree.Node | null | undefined, inner: tree.Node | undefined): boolean {
    if (!outer || !inner) return false;
    const [{ first, last }, at] = [this.entry(outer), this.entry(inner).first];
    return first <= at && at <= last;
  }

  /** `later` starts after `earlier` has ended. */
  follows(later: tree.Node, earlier: tree.Node): boolean {
    return this.entry(later).first > this.entry(earlier).last;
  }

  /** All but its declaration. */
  mentions(entity: Entity): tree.Ident[] {
    const found = this.uses.get(entity) ?? [];
    this.spend(found.length);
    return found;
  }

  /** None for the variable of a type switch, and for what another package declares. */
  declaration(entity: Entity): tree.Ident | undefined {
    return this.definitions.get(entity);
  }

  declared(): Entity[] {
    return [...this.definitions.keys()];
  }
}

export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
