import { type Block, type Contents, type Element, elementAddress, type Named, type Value } from '../../trace-model.ts';
import type { Channel } from '../channels.ts';
import type { GoMap } from '../maps.ts';
import type { Pointer } from '../pointers.ts';
import { process } from '../process.ts';
import { type Elements, nilSlice, type Slice, views } from '../slices.ts';
import { toText } from '../strings.ts';
import { type Boxed, Kind, type StructValue } from '../types.ts';
import { isView } from '../unsafe/views.ts';
import { type Form, nameOfForm, type PlannedVariable, type TracePlan } from './plan.ts';
import { scalarText, shortFunctionName, syncState, visibleFields } from './scalars.ts';
import type { Reader } from './stack.ts';
import { valueText } from './text.ts';

// Reads the program's memory into values, as far as a picture has room for.

/** What lasts for a whole run. */
export interface Survey {
  plan: TracePlan;
  forms: Form[];
  ids: WeakMap<object, number>;
  nextId: number;
  /** Numbers the keys of fields, which can be of any length. */
  keys: Map<unknown, number>;
  /** Each long array as it was last seen, to find the element that changed. */
  copies: WeakMap<object, unknown[]>;
}

export function idOf(survey: Survey, object: object): number {
  if (!survey.ids.has(object)) survey.ids.set(object, ++survey.nextId);
  return survey.ids.get(object) as number;
}

/** A function literal's value, with what the probe adds to it. */
export interface Closure {
  name: string;
  captures?: { id: number; readers: Reader[] };
}

const MAX_BLOCKS = 10;
const REINTERPRETED = '(unsafe view)';
const MAX_NESTING = 4;
const MAX_PARTS = 8;
const WHOLE_ARRAY = 10;
const ARRAY_WINDOW = 6;
/** Longer arrays and maps are not searched. */
const MAX_SEARCHED = 4096;

const scalar = (text: string): Contents => ({ kind: 'scalar', text });
const isAggregate = ({ kind }: Form): boolean => kind === Kind.Struct || kind === Kind.Array;

/** What one pass over the memory learns for the next. */
interface Findings {
  /** The addresses inside variables and other blocks, which need no block of their own. */
  inner: Set<string>;
  /** For each array, the indices that something points at, most wanted first. */
  wanted: Map<object, number[]>;
  pointees: Set<unknown>;
}

export class HeapReader {
  readonly blocks: Block[] = [];
  shortened = false;
  private readonly survey: Survey;
  private readonly earlier: Findings;
  private readonly found: Findings = { inner: new Set(), wanted: new Map(), pointees: new Set() };
  private readonly queue = new Map<string, () => Block>();
  /** In rows of a picture, roughly. */
  private room: number;

  constructor(survey: Survey, room: number, earlier?: HeapReader) {
    this.survey = survey;
    this.room = room;
    this.earlier = earlier?.found ?? this.found;
  }

  variable({ name, type, shared, captured }: PlannedVariable, reader: Reader): Value {
    const form = this.survey.forms[type];
    if (captured === 'copy') return this.read(form, reader());
    if (!shared) {
      const address = this.addressOf(reader);
      return captured ? this.pointTo(form, reader(), address, name) : this.place(form, reader(), address);
    }
    const cell = reader() as Pointer;
    const value = isAggregate(form) ? cell : cell.v;
    return captured
      ? this.pointTo(form, value, this.addressOf(cell), name)
      : this.place(form, value, this.addressOf(cell));
  }

  /** Reads all that the values so far point to, nearest first. */
  finish(): void {
    for (const [address, read] of this.queue) {
      if (this.found.inner.has(address) || this.earlier.inner.has(address)) continue;
      if (this.room <= 0 || this.blocks.length >= MAX_BLOCKS) this.shortened = true;
      else {
        this.room--;
        const block = read();
        this.blocks.push({ ...block, value: { ...block.value, address } });
      }
    }
  }

  read(form: Form, value: unknown, depth = 0): Contents {
    this.room--;
    // Spare capacity for structs is not allocated until it is used.
    if (value === undefined) return scalar('{}');
    if (form.kind < Kind.Array || form.kind === Kind.String) return scalar(scalarText(form, value));
    if (form.kind === Kind.Slice) return this.slice(form, value as Slice);
    if (value === null) return form.kind === Kind.Interface ? { kind: 'interface', held: null } : scalar('nil');
    if (form.kind === Kind.Pointer) return this.pointer(form.shape.elem, value as Pointer);
    if (form.kind === Kind.Map) return this.refer(value as object, () => this.map(form, value as GoMap));
    if (form.kind === Kind.Chan) return this.refer(value as object, () => this.channel(form, value as Channel));
    if (depth >= MAX_NESTING) return this.cut();
    switch (form.kind) {
      case Kind.Interface: {
        const { t, v } = value as Boxed;
        return { kind: 'interface', held: { type: nameOfForm(t), value: this.read(t, v, depth + 1) } };
      }
      case Kind.Struct:
        return this.struct(form, value as StructValue, depth + 1);
      case Kind.Array:
        return this.array(form.shape.elem, value as Elements, depth + 1);
      case Kind.Func:
        return this.closure(value as Closure, depth + 1);
      default:
        return scalar('unsafe.Pointer');
    }
  }

  private cut(): Contents {
    this.shortened = true;
    return scalar('…');
  }

  private addressOf(object: object): string {
    return `#${idOf(this.survey, object)}`;
  }

  private fieldAddress(struct: object, key: unknown): string {
    const { keys } = this.survey;
    if (!keys.has(key)) keys.set(key, keys.size);
    return `${this.addressOf(struct)}.${keys.get(key)}`;
  }

  private place(form: Form, value: unknown, address: string, depth = 0): Value {
    this.found.inner.add(address);
    return { ...this.read(form, value, depth), address };
  }

  /** A struct or an array is its own pointer, wherever it lies. */
  private part(form: Form, value: unknown, address: string, depth: number): Value {
    return this.place(form, value, isAggregate(form) && value ? this.addressOf(value) : address, depth);
  }

  private enqueue(address: string, read: () => Block): void {
    if (!this.queue.has(address)) this.queue.set(address, read);
  }

  private refer(object: object, read: () => Block): Contents {
    this.enqueue(this.addressOf(object), read);
    return { kind: 'pointer', to: this.addressOf(object) };
  }

  private pointTo(form: Form, value: unknown, to: string, remark = ''): Contents {
    this.enqueue(to, () => ({ role: 'value', type: nameOfForm(form), remark, value: this.read(form, value) }));
    return { kind: 'pointer', to };
  }

  private pointer(elem: Form, pointer: Pointer): Contents {
    if (isView(pointer) || isView(pointer.owner)) return scalar(REINTERPRETED);
    const view = views.get(pointer);
    if (view) return this.pointIntoArray(elem.shape.elem, view.a, view.o);
    if (isAggregate(elem)) {
      const address = this.addressOf(pointer);
      if (this.isOpaque(elem, pointer) && !this.earlier.inner.has(address)) return scalar('&{…}');
      this.found.pointees.add(pointer);
      return this.pointTo(elem, pointer, address);
    }
    const { owner, key } = pointer;
    if (owner && typeof key === 'number') return this.pointIntoArray(elem, owner as Elements, key);
    return this.pointTo(elem, pointer.v, owner ? this.fieldAddress(owner, key) : this.addressOf(pointer));
  }

  private pointIntoArray(elem: Form, a: Elements, index: number): Contents {
    const view = views.get(a);
    if (view) return this.pointIntoArray(elem, view.a, view.o + index);
    return { kind: 'pointer', to: elementAddress(this.backing(elem, a, [index]), index) };
  }

  private backing(elem: Form, a: Elements, wanted: number[]): string {
    const known = this.found.wanted.get(a) ?? [];
    this.found.wanted.set(a, [wanted[0], ...known, ...wanted.slice(1)].slice(0, 4 * ARRAY_WINDOW));
    const type = `[${a.length}]${nameOfForm(elem)}`;
    this.enqueue(this.addressOf(a), () => ({ role: 'backing array', type, remark: '', value: this.array(elem, a, 1) }));
    return this.addressOf(a);
  }

  private slice(form: Form, s: Slice): Contents {
    if (isView(s.a)) return scalar(REINTERPRETED);
    const { l: length, c: capacity } = s;
    if (capacity === 0) return { kind: 'slice', nil: s === nilSlice, array: null, offset: 0, length, capacity };
    const view = views.get(s.a);
    const offset = s.o + (view?.o ?? 0);
    const wanted = [0, length - 1, length, capacity - 1, 1, 2].filter((i) => i >= 0 && i < capacity);
    const array = this.backing(
      form.shape.elem,
      view?.a ?? s.a,
      wanted.map((i) => offset + i),
    );
    return { kind: 'slice', nil: false, array, offset, length, capacity };
  }

  /** The first few numbers or strings of a long array that differ from the last step's. */
  private changedIn(a: Elements): number[] {
    if (a.length <= WHOLE_ARRAY || a.length > MAX_SEARCHED) return [];
    const before = this.survey.copies.get(a);
    const now = Array.from(a);
    // The second pass is the last to ask.
    if (this.earlier !== this.found) this.survey.copies.set(a, now);
    const differs = (value: unknown, i: number) => before && typeof value !== 'object' && !Object.is(before[i], value);
    return indicesWhere(now, differs);
  }

  private indicesOf(a: Elements, changed: number[]): number[] {
    if (a.length <= WHOLE_ARRAY) return Array.from({ length: a.length }, (_, i) => i);
    const pointedAt = a.length > MAX_SEARCHED ? [] : indicesWhere(a, (value) => this.earlier.pointees.has(value));
    const wanted = this.earlier.wanted.get(a) ?? [];
    const all = new Set([...changed, ...pointedAt, ...wanted, 0, a.length - 1, 1, 2, 3, 4]);
    return [...all].slice(0, ARRAY_WINDOW).sort((x, y) => x - y);
  }

  private array(elem: Form, a: Elements, depth: number): Contents {
    const address = this.addressOf(a);
    const elements: Element[] = [];
    const { room } = this;
    const isFlat = elem.kind < Kind.Array || elem.kind === Kind.String;
    const changed = this.changedIn(a);
    for (const index of this.indicesOf(a, changed)) {
      if (this.room <= 0 && !isFlat) break;
      const value = this.part(elem, a[index], elementAddress(address, index), depth);
      elements.push({ index, value, ...(changed.includes(index) && { changed: true }) });
    }
    // Numbers and strings mostly lie side by side.
    if (isFlat) this.room = room - Math.min(elements.length, 3);
    this.shortened ||= elements.length < a.length;
    return { kind: 'array', length: a.length, elements };
  }

  private record(of: 'struct' | 'map' | 'closure', label: string, total: number, readers: (() => Named)[]): Contents {
    const parts: Named[] = [];
    for (const read of readers.slice(0, MAX_PARTS)) if (this.room > 0) parts.push(read());
    this.shortened ||= parts.length < total;
    return { kind: 'record', of, label, parts, omitted: total - parts.length };
  }

  private isOpaque(form: Form, struct: unknown): boolean {
    if (form.kind !== Kind.Struct || form.shape.fields.length === 0) return false;
    return visibleFields(form).length === 0 && syncState(form, struct) === null;
  }

  private struct(form: Form, struct: StructValue, depth: number): Contents {
    const fields = visibleFields(form);
    if (fields.length === 0) return scalar(syncState(form, struct) ?? (form.shape.fields.length > 0 ? '{…}' : '{}'));
    const readers = fields.slice(0, MAX_PARTS).map(({ name, key, type }) => () => {
      const text = form.name === undefined ? toText(name.slice(0, 160)) : name;
      return { name: text.slice(0, 40), value: this.part(type, struct[key], this.fieldAddress(struct, key), depth) };
    });
    return this.record('struct', nameOfForm(form), fields.length, readers);
  }

  private closure({ name, captures }: Closure, depth: number): Contents {
    const { entries, sites } = process.setup;
    const site = entries.find(([symbol]) => symbol === name)?.[1];
    const label = site ? shortFunctionName(toText(sites[site].func)) : 'func';
    if (!captures || depth > 2) return scalar(label);
    const readers = this.survey.plan.closures[captures.id].map((id, i) => () => {
      const variable = this.survey.plan.variables[id];
      const value =
        variable.captured === 'copy'
          ? this.read(this.survey.forms[variable.type], captures.readers[i](), depth)
          : this.variable(variable, captures.readers[i]);
      return { name: variable.name, value };
    });
    return this.record('closure', label, readers.length, readers);
  }

  private map(form: Form, map: GoMap): Block {
    const readers = someEntries(map).map(([key, value]) => () => ({
      name: briefText(this.survey, form.shape.key, key),
      value: this.read(form.shape.elem, value, 1),
    }));
    const type = nameOfForm(form);
    return { role: 'map', type, remark: `len ${map.size}`, value: this.record('map', type, map.size, readers) };
  }

  private channel(form: Form, { buffer, capacity, closed, timed }: Channel): Block {
    const length = timed ? 0 : capacity;
    const filled = Math.min(buffer.length, length);
    const elements = Array.from({ length: Math.min(length, ARRAY_WINDOW) }, (_, index) => ({
      index,
      value: index < filled ? this.read(form.shape.elem, buffer.at(index), 1) : scalar(''),
    }));
    this.shortened ||= elements.length < filled;
    const remark = [length > 0 ? `len ${filled}, cap ${length}` : 'unbuffered', ...(closed ? ['closed'] : [])];
    const type = `chan ${nameOfForm(form.shape.elem)}`;
    return { role: 'channel', type, remark: remark.join(', '), value: { kind: 'array', length, elements, filled } };
  }
}

function indicesWhere(a: ArrayLike<unknown>, test: (value: unknown, index: number) => unknown): number[] {
  const found: number[] = [];
  for (let i = 0; i < a.length && found.length < 2; i++) if (test(a[i], i)) found.push(i);
  return found;
}

/** The oldest and the newest entries. `MapIterator` would use up seeded numbers. */
function someEntries(map: GoMap): [unknown, unknown][] {
  const hashed = map instanceof Map ? null : (map as unknown as { entries: Map<unknown, Record<string, unknown>> });
  const table: Map<unknown, unknown> = hashed?.entries ?? (map as Map<unknown, unknown>);
  const all: [unknown, unknown][] = [];
  for (const [key, value] of table) {
    if (table.size > MAX_SEARCHED && all.length === MAX_PARTS) break;
    const entry = value as Record<string, unknown>;
    all.push(hashed ? [entry.key, entry.value] : [key, value]);
  }
  return all.length <= MAX_PARTS ? all : [...all.slice(0, MAX_PARTS - 3), ...all.slice(-3)];
}

const BRIEF_ROOM = 14;
const MAX_BRIEF = 80;
let isBriefing = false;

/** A value in one short line. */
export function briefText(survey: Survey, form: Form, value: unknown): string {
  if (form.kind < Kind.Array || form.kind === Kind.String) return scalarText(form, value);
  // A map's keys can lead back to the map.
  if (isBriefing) return '…';
  isBriefing = true;
  try {
    const reader = new HeapReader(survey, BRIEF_ROOM);
    const contents = reader.read(form, value);
    reader.finish();
    const characters = [...valueText(contents, reader.blocks)];
    return characters.slice(0, MAX_BRIEF).join('') + (characters.length > MAX_BRIEF ? '…' : '');
  } finally {
    isBriefing = false;
  }
}
