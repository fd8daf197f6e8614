import type { StepKind, TraceExtent } from '../../trace-model.ts';
import { toText } from '../strings.ts';
import { typeString } from '../type-names.ts';
import type { Type } from '../types.ts';

// The tables that the probe writes and instrumented code refers to by index.

/** A type of the source. Asking for its run-time descriptor would emit its methods, and could so change the run. */
export interface PlannedType {
  kind: number;
  name: string;
  elem?: number;
  key?: number;
  length?: number;
  fields?: { name: string; key: string; pkgPath: string; type: number }[];
}

export interface PlannedVariable {
  name: string;
  type: number;
  /** Its reader gives a cell, or a struct or array that is never replaced, and not the value. */
  shared: boolean;
  /** `link`: the enclosing function's variable itself can be named. `copy`: only its value can be had. */
  captured: 'link' | 'copy' | null;
  /** Where its frame keeps its reader. */
  slot: number;
  /** The variable that came into scope before it, or -1. */
  previous: number;
}

/** The receiver of a deferred call. That of an interface's method has lost its type, which is then -1. */
interface Receiver {
  source: string;
  type: number;
}

/** Somewhere that a function can be. */
export interface Point {
  kind: StepKind;
  file: number;
  /** 0 in code that we supplied. */
  line: number;
  /** The last variable in scope, or -1. */
  visible: number;
  /** The variables that the statement names. */
  mentions: number[];
  /** Of a `defer` statement. A variadic call's last arguments are `packed` into a slice. */
  call?: { callee: string; receiver: Receiver | null; sources: string[]; types: number[]; packed: boolean };
}

export interface PlannedFunction {
  name: string;
  /** The types of its results, unless they are named. */
  results: number[];
  /** The points at its closing brace. */
  unwind: number;
  leave: number;
}

export interface TracePlan {
  extent: TraceExtent;
  files: string[];
  types: PlannedType[];
  variables: PlannedVariable[];
  points: Point[];
  functions: PlannedFunction[];
  /** The variables that each function literal captures. */
  closures: number[][];
  /** Channels and locks as the source names them, with a channel's element type. */
  names: { text: string; elem: number }[];
}

/** As much of a type as it takes to read its values: a planned type, or the descriptor in an interface value. */
export interface Form {
  kind: number;
  name?: string;
  shape: {
    elem: Form;
    key: Form;
    length: number;
    fields: { name: string; key: string; pkgPath: string; type: Form }[];
  };
}

export function formsOf(types: PlannedType[]): Form[] {
  const forms = types.map(({ kind, name }) => ({ kind, name }) as Form);
  for (const [i, { elem = -1, key = -1, length = 0, fields = [] }] of types.entries()) {
    const parts = fields.map((field) => ({ ...field, type: forms[field.type] }));
    forms[i].shape = { elem: forms[elem], key: forms[key], length, fields: parts };
  }
  return forms;
}

export const MAX_TYPE_NAME = 60;

export function nameOfForm(form: Form): string {
  if (form.name !== undefined) return form.name;
  const name = toText(typeString(form as Type).slice(0, 4 * MAX_TYPE_NAME));
  return name
    .replace(/(?<![\p{L}\p{N}_/])main\./gu, '')
    .replaceAll('interface {}', 'any')
    .slice(0, MAX_TYPE_NAME);
}
