import { type Context, type Place, report } from './context.ts';
import { underlying } from './instances.ts';
import { type Message, msg } from './message.ts';
import type { Type } from './model.ts';
import type { Operand } from './operand.ts';
import { isTypeParam } from './predicates.ts';
import { sharedUnderlying, specificTypes } from './type-sets.ts';

/** The element type of a channel operand that allows the operation. */
export function channelElement(c: Context, place: Place, x: Operand, operation: 'send' | 'receive'): Type | null {
  const verb = operation === 'send' ? 'send to' : 'receive from';
  const refuse = (code: 'not-a-channel' | 'channel-direction', what: Message) =>
    report(c, place, code, msg`invalid operation: cannot ${verb} ${what}`);
  const types = specificTypes(x.type);
  for (const type of types) {
    const chan = underlying(type);
    if (chan.kind === 'chan' && (chan.dir === 'both' || chan.dir === operation)) continue;
    const flaw = chan.kind === 'chan' ? `${chan.dir}-only channel` : 'non-channel';
    const what = isTypeParam(x.type) ? msg`${x}: ${flaw} ${type}` : msg`${flaw} ${type} ${x}`;
    return refuse(chan.kind === 'chan' ? 'channel-direction' : 'not-a-channel', what);
  }
  const shared = sharedUnderlying(types);
  if (shared.kind === 'chan') return shared.elem;
  return refuse('not-a-channel', msg`${x}: ${types.length === 0 ? 'no specific channel type' : shared}`);
}
