import type { Pos } from '../../syntax/position.ts';
import type { Call, Expr, FuncDecl } from '../../syntax/tree.ts';
import { unalias } from '../instances.ts';
import { counted } from '../message.ts';
import type { Func, Type } from '../model.ts';
import { constraintSet } from '../type-sets.ts';
import { type Directive, parseFormat, positionInFormat } from './format-strings.ts';
import { calleeOf, fullName, type Inspection, receiverOf, typeOf, typeText } from './inspection.ts';
import type { PrinterKind } from './printers.ts';
import { sourceText } from './source-text.ts';
import { isKnownVerb, mayFormatItself, pointlessFlag, suitsVerb, usesStringMethod } from './verbs.ts';

interface PrintCall {
  v: Inspection;
  call: Call;
  name: string;
  kind: PrinterKind;
  /** The declaration that the call stands in. */
  within: FuncDecl | null;
  /** The arguments that are printed. */
  operands: Expr[];
}

function constantText(v: Inspection, e: Expr): string | null {
  const value = v.info.types.get(e)?.value;
  return value?.kind === 'string' ? value.value : null;
}

const isUncalled = (v: Inspection, e: Expr): boolean => typeOf(v, e).kind === 'signature';

/** The name of the `String` or `Error` method that would call itself by printing its own receiver. */
function recursiveMethod({ v, within }: PrintCall, e: Expr): string | null {
  const method = within && v.info.defs.get(within.name);
  if (method?.kind !== 'func' || method.type.kind !== 'signature' || method.type.params.length > 0) return null;
  if ((method.name !== 'String' && method.name !== 'Error') || mayFormatItself(typeOf(v, e))) return null;
  const printed = e.kind === 'Unary' && e.op === '&' ? e.x : e;
  const receiver = receiverOf(method);
  if (!receiver || printed.kind !== 'Ident' || v.info.uses.get(printed) !== method.type.receiver) return null;
  return `(${typeText(receiver)}).${method.name}`;
}

/** For a type parameter, the term that the verb does not suit. */
function unsuitedTerm(verb: string, t: Type): string {
  const type = unalias(t);
  const term = type.kind === 'typeParam' && constraintSet(type).terms?.find((each) => !suitsVerb(verb, each.type));
  return term ? ` (contains ${term.tilde ? '~' : ''}${typeText(term.type)})` : '';
}

function operandProblem(p: PrintCall, { text, verb, flags }: Directive, e: Expr): string | null {
  const type = typeOf(p.v, e);
  if (isUncalled(p.v, e) && verb !== 'p' && verb !== 'T')
    return `format ${text} arg ${sourceText(e)} is a func value, not called`;
  if (!suitsVerb(verb, type)) {
    return `format ${text} has arg ${sourceText(e)} of wrong type ${typeText(type)}${unsuitedTerm(verb, type)}`;
  }
  const method = usesStringMethod(verb, flags) && recursiveMethod(p, e);
  return method ? `format ${text} with arg ${sourceText(e)} causes recursive ${method} method call` : null;
}

function directiveProblem(p: PrintCall, directive: Directive): string | null {
  const { text, verb, flags, stars, operand } = directive;
  // What a spread slice holds is not known.
  const known = p.call.spread ? p.operands.slice(0, -1) : p.operands;
  const printed = operand === null ? undefined : known[operand];
  if (!printed || !mayFormatItself(typeOf(p.v, printed))) {
    if (!isKnownVerb(verb)) return `format ${text} has unknown verb ${verb}`;
    const flag = pointlessFlag(verb, flags);
    if (flag) return `format ${text} has unrecognized flag ${flag}`;
  }
  for (const index of operand === null ? stars : [...stars, operand]) {
    if (index >= known.length) {
      return p.call.spread
        ? null
        : `format ${text} reads arg #${index + 1}, but call has ${counted(known.length, 'arg')}`;
    }
    if (index !== operand && !suitsVerb('c', typeOf(p.v, known[index]))) {
      return `format ${text} uses non-int ${sourceText(known[index])} as argument of *`;
    }
  }
  const problem = printed && operandProblem(p, directive, printed);
  return problem || (verb === 'w' && p.kind !== 'errorf' ? 'does not support error-wrapping directive %w' : null);
}

function checkFormatted(p: PrintCall, formatExpr: Expr): void {
  const { v, call, name, operands } = p;
  const warn = (pos: Pos, problem: string) => v.warn(pos, 'printf', `${name} ${problem}`);
  const format = constantText(v, formatExpr);
  if (format === null) {
    if (operands.length === 0) v.warn(formatExpr.pos, 'printf', `non-constant format string in call to ${name}`);
    return;
  }
  const directives = parseFormat(format);
  if (typeof directives === 'string') {
    warn(formatExpr.pos, directives);
    return;
  }
  for (const directive of directives) {
    const problem = directiveProblem(p, directive);
    if (!problem) continue;
    warn(positionInFormat(formatExpr, directive.offset), problem);
    return;
  }
  const needed = directives.reduce((sum, { stars, operand }) => sum + stars.length + Number(operand !== null), 0);
  if (directives.length === 0 && operands.length > 0)
    warn(operands[0].pos, 'call has arguments but no formatting directives');
  else if (needed < operands.length && !call.spread && !directives.some(({ indexed }) => indexed)) {
    warn(call.pos, `call needs ${counted(needed, 'arg')} but has ${counted(operands.length, 'arg')}`);
  }
}

/** Two hexadecimal digits after the sign are more likely part of a URL. */
const LIKELY_DIRECTIVE =
  /%(?![\da-fA-F]{2}(?<!%[a-fA-F].))[+#-]*(?:\d+|\*)?\.?(?:\d+|\*)?(?:\[\d+\])?[bcdefgopqstvxEFGTUX]/;

function checkUnformatted(p: PrintCall): void {
  const { v, call, name, operands } = p;
  const warn = (problem: string) => v.warn(call.pos, 'printf', `${name} ${problem}`);
  const [first, last] = [operands[0], operands[operands.length - 1]];
  if (!first) return;
  if (first === call.args[0] && first.kind === 'Selector' && /^os\.Std/.test(sourceText(first))) {
    warn(`does not take io.Writer but has first arg ${sourceText(first)}`);
  }
  const directive = LIKELY_DIRECTIVE.exec(constantText(v, first) ?? '');
  if (directive) warn(`call has possible Printf formatting directive ${directive[0]}`);
  const isRaw = last.kind === 'BasicLit' && last.text.startsWith('`');
  if (name.endsWith('ln') && !isRaw && constantText(v, last)?.endsWith('\n'))
    warn('arg list ends with redundant newline');
  for (const e of operands) {
    if (isUncalled(v, e)) warn(`arg ${sourceText(e)} is a func value, not called`);
    const method = recursiveMethod(p, e);
    if (method) warn(`arg ${sourceText(e)} causes recursive call to ${method} method`);
  }
}

export function checkPrintCall(
  v: Inspection,
  call: Call,
  within: FuncDecl | null,
  kindOf: (func: Func) => PrinterKind | undefined,
): void {
  const callee = calleeOf(v, call);
  const kind = callee && kindOf(callee);
  const signature = typeOf(v, call.fun);
  if (!callee || !kind || signature.kind !== 'signature' || call.args.some((e) => typeOf(v, e).kind === 'tuple'))
    return;
  const fixed = signature.params.length - 1;
  const p: PrintCall = { v, call, name: fullName(v, call, callee), kind, within, operands: call.args.slice(fixed) };
  if (kind === 'print') checkUnformatted(p);
  else checkFormatted(p, call.args[fixed - 1]);
}
