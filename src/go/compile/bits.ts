import type * as tree from '../syntax/tree.ts';
import { basicType } from '../types/index.ts';
import { calleeOf } from './blocking.ts';
import type { Body, Operand } from './body.ts';
import { operand, operands } from './expressions.ts';
import { fromHalves, halvesOf } from './halves.ts';

// The functions of math/bits that hashes and sets of bits lean on. A call would join the halves of each argument, so they
// are compiled in line. As a call is made in its turn, they are emitted at once, not left for later.

type Inline = (body: Body, args: Operand[]) => Operand[];

const word = (body: Body, high: string, low: string): Operand =>
  fromHalves(body, basicType('uint64'), { setup: '', high, low });

const counting =
  (count: (body: Body, high: string, low: string) => string): Inline =>
  (body, [x]) => {
    const { setup, high, low } = halvesOf(body, x);
    return [{ code: body.hoist(`(${setup}${count(body, high, low)})`), type: basicType('int'), range: [0, 64] }];
  };

const leadingZeros = (high: string, low: string) => `(${high}===0?32+Math.clz32(${low}):Math.clz32(${high}))`;
const trailingZeros = (half: string) => `32-Math.clz32(~${half}&${half}-1)`;

const product: Inline = (body, args) => {
  const [a, b] = args.map((arg) => halvesOf(body, arg));
  body.emit(`${a.setup}${b.setup}${body.call('multiplyHalves', a.high, a.low, b.high, b.low)};`);
  const [w0, w1, w2, w3] = [0, 1, 2, 3].map((i) => body.hoist(`${body.rt('product')}[${i}]`));
  return [word(body, w3, w2), word(body, w1, w0)];
};

const INLINE = new Map<string, Inline>([
  ['OnesCount64', counting((body, high, low) => `${body.call('onesIn', high)}+${body.call('onesIn', low)}`)],
  ['LeadingZeros64', counting((_, high, low) => leadingZeros(high, low))],
  ['Len64', counting((_, high, low) => `64-${leadingZeros(high, low)}`)],
  ['TrailingZeros64', counting((_, high, low) => `${low}===0?32+${trailingZeros(high)}:${trailingZeros(low)}`)],
  ['Mul64', product],
]);

function rotatedLeft(body: Body, x: Operand, count: number): Operand {
  const parts = halvesOf(body, x);
  const [h, l] = count < 32 ? [parts.high, parts.low] : [parts.low, parts.high];
  const [high, low] = [body.temp(), body.temp()];
  const mixed = (a: string, b: string) => `${a}<<${count % 32}|${b}>>>1>>>${31 - (count % 32)}`;
  body.emit(`${parts.setup}${high}=${mixed(h, l)},${low}=${mixed(l, h)};`);
  return word(body, high, low);
}

/** The results of `call`, if it is one of these. */
export function inlineBits(body: Body, call: tree.Call): Operand[] | undefined {
  const callee = calleeOf(body.info, call);
  if (callee?.kind !== 'declared' || callee.func.pkg?.path !== 'math/bits') return undefined;
  const { name } = callee.func;
  const count = name === 'RotateLeft64' ? body.info.types.get(call.args[1])?.value : null;
  if (count?.kind === 'int') return [rotatedLeft(body, operand(body, call.args[0]), Number(count.value & 63n))];
  return INLINE.get(name)?.(body, operands(body, call.args));
}
