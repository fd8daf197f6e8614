import { RangeState } from '../runtime/errors.ts';
import type * as tree from '../syntax/tree.ts';
import type { Signature, Type } from '../types/index.ts';
import { basicType, underlying } from '../types/index.ts';
import { assignAll, destinationsOf } from './assignments.ts';
import { Body, type Labelled, type Operand, type Target } from './body.ts';
import { invoke } from './calls.ts';
import { beginEvaluation, operand, received } from './expressions.ts';
import { elemOf, isAggregate, isString, kindOf, shapeOf } from './kinds.ts';
import { batchedStepCheck, stepCheck, withTargets } from './loops.ts';
import { elementOf, watchElements, watchedMap, watchedWhole } from './races.ts';
import { block } from './statements.ts';
import { owned, readElement } from './values.ts';

/** Emits the head of a loop, up to and including its opening brace, and gives the iteration values. */
type LoopHead = (name: string) => Operand[];

const isBlank = (e: tree.Expr | undefined): boolean => !e || (e.kind === 'Ident' && e.name === '_');

function bindIteration(body: Body, s: tree.Range, values: Operand[]): void {
  const wanted = s.lhs.flatMap((target, i) => (isBlank(target) ? [] : [i]));
  body.statement(s.pos, () => {
    beginEvaluation(body, s.lhs);
    const destinations = destinationsOf(
      body,
      wanted.map((i) => s.lhs[i]),
      s.define,
    );
    assignAll(
      body,
      destinations,
      wanted.map((i) => values[i]),
    );
  });
}

export function rangeLoop(body: Body, s: tree.Range, label: Labelled): void {
  beginEvaluation(body, [s.x]);
  const x = operand(body, s.x);
  const shape = underlying(x.type);
  if (shape.kind === 'signature') {
    rangeOverFunction(body, s, label, x, shape);
    return;
  }
  const name = body.unit.uniqueName('loop');
  bindIteration(body, s, headOf(body, x, s.x, !isBlank(s.lhs[1]))(name));
  body.emit(shape.kind === 'chan' ? stepCheck(body, false) : batchedStepCheck(body));
  withTargets(body, label, name, `continue ${name};`, () => block(body, s.body.body));
  body.emit('}');
}

function headOf(body: Body, x: Operand, source: tree.Expr, wantsValue: boolean): LoopHead {
  const int = basicType('int');
  const i = body.unit.uniqueName('i');
  const counting = (limit: string, type: Type, element?: Operand): LoopHead => {
    return (name) => {
      body.emit(`${name}:for(let ${i}=0;${i}<${limit};${i}++){`);
      return [{ code: i, type }, ...(element ? [element] : [])];
    };
  };
  const elementAt = (elem: Type, code: string): Operand => ({ code: readElement(elem, code), type: elem });

  switch (kindOf(x.type)) {
    case 'slice': {
      const s = body.hoist(x.code);
      const [array, offset, length] = ['a', 'o', 'l'].map((part) => body.hoist(`${s}.${part}`));
      const elem = elemOf(x.type);
      return (name) => {
        const [index, value] = counting(length, int, elementAt(elem, `${array}[${offset}+${i}]`))(name);
        if (!wantsValue) return [index];
        if (!isAggregate(elem)) watchElements(body, source, s, i, '1', false);
        return [
          index,
          watchedWhole(
            body,
            { kind: 'pointee', type: elem, pointer: value.code, source: elementOf(source) },
            value,
            false,
          ),
        ];
      };
    }
    case 'array':
    case 'pointer': {
      const { length, elem } = shapeOf(kindOf(x.type) === 'array' ? x.type : elemOf(x.type), 'array');
      // With only the index wanted, an operand without calls is not evaluated.
      if (!wantsValue && body.ordered) body.emit(`${x.code};`);
      return counting(
        String(length),
        int,
        wantsValue ? elementAt(elem, `${body.hoist(owned(body.unit, x))}[${i}]`) : undefined,
      );
    }
    case 'map':
      return (name) => {
        const { key, elem } = shapeOf(x.type, 'map');
        const map = body.hoist(x.code);
        body.emit(
          `${name}:for(const ${i}=new ${body.call('MapIterator', map)};${watchedMap(body, source, map, false)},${i}.next();){`,
        );
        return [
          { code: `${i}.key`, type: key },
          { code: `${i}.value`, type: elem },
        ];
      };
    case 'chan':
      return (name) => {
        const channel = body.hoist(x.code);
        body.emit(`${name}:for(;;){`);
        body.blockOn(body.call('receive', channel));
        const [value, open] = received(body, x.type);
        body.emit(`if(!${open.code})break;`);
        return [value];
      };
    default:
      if (!isString(x.type)) return counting(body.hoist(x.code), x.type);
      return (name) => {
        const [s, rune] = [body.hoist(x.code), body.temp()];
        body.emit(`${name}:for(let ${i}=0;${i}<${s}.length;${i}+=${rune}&7){${rune}=${body.call('decodeRune', s, i)};`);
        return [
          { code: i, type: int },
          { code: `(${rune}>>3)`, type: basicType('int32') },
        ];
      };
  }
}

/** The loop's body becomes the `yield` function. A jump out of it is noted, and made once the iterator has returned. */
function rangeOverFunction(body: Body, s: tree.Range, label: Labelled, iterator: Operand, signature: Signature): void {
  const { unit } = body;
  const [stage, taken] = [unit.uniqueName('stage'), unit.uniqueName('exit')];
  const generator = unit.options.blocking?.isGenerator(s) ?? false;
  const inner = new Body(body.scope, `${body.name}-range${++body.activation.rangeBodies}`, generator, body.activation);
  const exits: Target[] = [];
  const stop = `${stage}=${RangeState.Stopped};return false;`;
  const proceed = `${stage}=${RangeState.Ready};return true;`;
  inner.leave = (target) => `${taken}=${exits.push(target)};${stop}`;
  label.break = { body: inner, code: stop };
  label.continue = { body: inner, code: proceed };
  inner.innermost = label;
  inner.pos = s.pos;

  const values = shapeOf(signature.params[0].type, 'signature').params.map(({ type }, i) => ({ code: `a${i}`, type }));
  inner.emit(
    `if(${stage}!==${RangeState.Ready})${body.call('rangeMisuse', stage, false)};${stage}=${RangeState.InBody};`,
  );
  bindIteration(inner, s, values);
  inner.emit(stepCheck(inner, false));
  block(inner, s.body.body);
  inner.emit(proceed);

  body.emit(`{let ${stage}=${RangeState.Ready},${taken}=0;`);
  const yieldFunction = inner.finish(
    '',
    values.map((value) => value.code),
  );
  invoke(body, iterator.code, [yieldFunction + body.marker()], { kind: 'value' });
  body.emit(
    `if(${stage}===${RangeState.InBody})${body.call('rangeMisuse', stage, true)};${stage}=${RangeState.Exited};`,
  );
  for (const [i, target] of exits.entries()) body.emit(`if(${taken}===${i + 1}){${body.jump(target)}}`);
  body.emit('}');
}
