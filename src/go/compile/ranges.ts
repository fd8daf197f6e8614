import { RangeState } from '../runtime/errors.ts';
import type * as tree from '../syntax/tree.ts';
import type { Signature, Type } from '../types/index.ts';
import { basicType, underlying } from '../types/index.ts';
import { assignAll, destinationsOf } from './assignments.ts';
import { Body, type Labelled, type Operand, type Target } from './body.ts';
import { invoke } from './calls.ts';
import { beginEvaluation, operand, received } from './expressions.ts';
import { elemOf, isAggregate, isString, kindOf, shapeOf } from './kinds.ts';
import { countedLoop, stepCheck } from './loops.ts';
import { elementOperand } from './places.ts';
import { elementOf, watchElements, watchedMap, watchedWhole } from './races.ts';
import { block } from './statements.ts';
import { owned } from './values.ts';

/** The parts of a loop over something. */
interface Iteration {
  /** Emits what begins an iteration, or leaves the loop, and gives the iteration values. */
  next(): Operand[];
  post: string;
}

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
  body.emit('{');
  const { next, post } = iterationOver(body, s, x, `break ${name};`);
  countedLoop(body, label, name, s, () => bindIteration(body, s, next()), post);
  body.emit('}');
}

function iterationOver(body: Body, s: tree.Range, x: Operand, leave: string): Iteration {
  const int = basicType('int');
  const wantsValue = !isBlank(s.lhs[1]);
  const i = body.unit.uniqueName('i');
  const counting = (limit: string, type: Type, value: () => Operand[], step = '1'): Iteration => {
    body.emit(`let ${i}=0;`);
    const next = () => {
      body.emit(`if(${i}>=${limit})${leave}`);
      return [{ code: i, type }, ...value()];
    };
    return { next, post: `${i}+=${step};` };
  };
  const elementAt = (elem: Type, array: string, at: string) => elementOperand(body, elem, (use) => use(array, at));

  switch (kindOf(x.type)) {
    case 'slice': {
      const [slice, elem] = [body.hoist(x.code), elemOf(x.type)];
      const [array, offset, length] = ['a', 'o', 'l'].map((part) => body.hoist(`${slice}.${part}`));
      return counting(length, int, () => {
        if (!wantsValue) return [];
        if (!isAggregate(elem)) watchElements(body, s.x, slice, i, '1', false);
        const value = elementAt(elem, array, `${offset}+${i}`);
        return [
          watchedWhole(
            body,
            { kind: 'pointee', type: elem, pointer: value.code, source: elementOf(s.x) },
            value,
            false,
          ),
        ];
      });
    }
    case 'array':
    case 'pointer': {
      const { length, elem } = shapeOf(kindOf(x.type) === 'array' ? x.type : elemOf(x.type), 'array');
      // With only the index wanted, an operand without calls is not evaluated.
      if (!wantsValue && body.ordered) body.emit(`${x.code};`);
      const values = wantsValue ? [elementAt(elem, body.hoist(owned(body.unit, x)), i)] : [];
      return counting(String(length), int, () => values);
    }
    case 'map': {
      const { key, elem } = shapeOf(x.type, 'map');
      const map = body.hoist(x.code);
      body.emit(`const ${i}=new ${body.call('MapIterator', map)};`);
      const next = () => {
        body.emit(`${watchedMap(body, s.x, map, false)};if(!${i}.next())${leave}`);
        return [
          { code: `${i}.key`, type: key },
          { code: `${i}.value`, type: elem },
        ];
      };
      return { next, post: '' };
    }
    case 'chan': {
      const channel = body.hoist(x.code);
      const next = () => {
        body.blockOn(body.call('receive', channel));
        const [value, open] = received(body, x.type);
        body.emit(`if(!${open.code})${leave}`);
        return [value];
      };
      return { next, post: '' };
    }
    default: {
      const limit = body.hoist(x.code);
      if (!isString(x.type)) return counting(limit, x.type, () => []);
      const rune = body.temp();
      const decode = () => {
        body.emit(`${rune}=${body.call('decodeRune', limit, i)};`);
        return [{ code: `(${rune}>>3)`, type: basicType('int32') }];
      };
      return counting(`${limit}.length`, int, decode, `${rune}&7`);
    }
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
