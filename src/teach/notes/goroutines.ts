/** Races, deadlocks, and goroutines that the end of the program cut off. */
import type { Fact } from '../../go/run.ts';
import { counted, type Finding, quote, type Reading, sentences, wordsOf } from './finding.ts';

const who = (id: unknown): string => (id === 1 ? '`main`' : `goroutine ${id}`);
const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);
const verb = (writes: unknown): string => (writes ? 'writes' : 'reads');

export const dataRace: Reading = (w, raw) => ({
  lesson: 'data-races',
  title: 'A data race',
  warns: true,
  text: `${capitalised(who(raw.goroutine))} ${verb(raw.writes)} ${w.name} on ${w.at}, and ${who(raw.otherGoroutine)} ${verb(raw.otherWrites)} ${w.otherName === w.name ? 'it' : `it as ${w.otherName}`} on line ${w.otherLine}, with nothing to put one before the other. Even if the output looks right here, it can differ under real Go. Guard both with one \`sync.Mutex\`, or hand the value over on a channel.`,
});

const reasonOf = (fact: Fact): string => String(fact.details.reason);
const isLocking = (fact: Fact): boolean => /Mutex\.R?Lock/.test(reasonOf(fact));

/** "waits on line 5 to send on `ch`". */
function waiting(fact: Fact): string {
  const { at, name } = wordsOf(fact);
  const reason = reasonOf(fact);
  if (reason.startsWith('chan send')) return `on ${at} to send on ${name ?? 'a channel'}`;
  if (reason.startsWith('chan receive')) return `on ${at} to receive from ${name ?? 'a channel'}`;
  if (reason.startsWith('select')) return `in the \`select\` on ${at}`;
  if (isLocking(fact)) return `on ${at} to lock ${name ?? 'a mutex'}`;
  return `on ${at} for ${name ?? (reason.includes('WaitGroup') ? 'a `WaitGroup`' : quote(reason))}`;
}

const MAX_GROUPS = 3;

/** Goroutines that wait at the same place are named together. */
function roll(blocked: Fact[], tense: 'waits' | 'was still waiting'): string {
  const groups = new Map<string, Fact[]>();
  for (const fact of blocked) groups.set(waiting(fact), [...(groups.get(waiting(fact)) ?? []), fact]);
  const plural = tense === 'waits' ? 'wait' : 'were still waiting';
  const parts = [...groups]
    .slice(0, MAX_GROUPS)
    .map(([place, [first, ...others]]) =>
      others.length > 0
        ? `${others.length + 1} goroutines ${plural} ${place}`
        : `${who(first.details.goroutine)} ${tense} ${place}`,
    );
  return `${parts.join('; ')}${groups.size > MAX_GROUPS ? '; others wait too' : ''}.`;
}

interface Cause {
  text: string;
  /** The lesson on the mistake itself, where the evidence leaves no doubt of it. */
  lesson?: string;
}

function lockCause(fact: Fact, blocked: Fact[]): Cause {
  const { holder, heldSince, holderEnded, goroutine } = fact.details;
  const other = blocked.find(({ details }) => details.goroutine === holder);
  const lesson = reasonOf(fact).includes('RWMutex') ? 'rwmutex' : 'mutex';
  if (holder === goroutine) {
    return {
      lesson,
      text: `It took that lock itself on line ${heldSince} and has not released it, and a Go mutex cannot be locked twice. Unlock first; \`defer\` right after \`Lock\` covers every way out of a function.`,
    };
  }
  if (other && isLocking(other) && other.details.holder === goroutine) {
    return {
      lesson,
      text: `Each holds the lock that the other wants, taken on lines ${heldSince} and ${other.details.heldSince}. Take the two locks in the same order everywhere.`,
    };
  }
  if (holderEnded)
    return {
      lesson,
      text: `${capitalised(who(holder))} took it on line ${heldSince} and ended without unlocking. Put \`defer\` and \`Unlock\` right after \`Lock\`.`,
    };
  return {
    text: holder
      ? `${capitalised(who(holder))} has held that lock since line ${heldSince}. Release a lock before you wait for anything else.`
      : 'The lock is never released. Check that every `Lock` is followed by an `Unlock`.',
  };
}

function waitGroupCause(fact: Fact): Cause {
  const { copy, copyLine } = wordsOf(fact);
  if (copy)
    return {
      lesson: 'waitgroup',
      text: `The parameter ${copy} on line ${copyLine} is a copy of the \`WaitGroup\`, so \`Done\` lowers the copy's count. Pass a \`*sync.WaitGroup\`.`,
    };
  const problem = fact.details.hasDone ? '`Done` was called fewer times than `Add` counted.' : 'Nothing calls `Done`.';
  return {
    lesson: 'waitgroup',
    text: `${problem} Start each goroutine with \`defer wg.Done()\`, or let \`wg.Go\` do the counting.`,
  };
}

function sendCause({ details }: Fact, blocked: Fact[]): Cause {
  const capacity = Number(details.capacity);
  if (blocked.some((fact) => reasonOf(fact).includes('WaitGroup'))) {
    return {
      text: 'The `Wait` cannot end until the sends do, and nobody is receiving. Wait and `close` in a goroutine of their own, and receive meanwhile.',
    };
  }
  if (capacity > 0)
    return {
      text: `The buffer is full, with ${counted(capacity, 'value')}, and nobody is receiving. Receive in another goroutine, or make the buffer larger.`,
    };
  return {
    text: 'A send on an unbuffered channel waits for a receiver, and nobody is receiving. Have another goroutine receive, and start it before the send.',
  };
}

/** Of all the waits, the one that the others most likely follow from. */
function likelyCause(blocked: Fact[]): Cause {
  const find = (pattern: RegExp) => blocked.find((fact) => pattern.test(reasonOf(fact)));
  const nil = find(/nil chan/);
  if (nil)
    return {
      lesson: 'nil-channels',
      text: `${wordsOf(nil).name ?? 'That channel'} is nil, and a nil channel is never ready. Create it with \`make\`.`,
    };
  const locks = blocked.filter(isLocking).map((fact) => lockCause(fact, blocked));
  if (locks.length > 0) return locks.find(({ lesson }) => lesson) ?? locks[0];
  const sending = find(/^chan send/);
  if (sending) return sendCause(sending, blocked);
  const ranging = blocked.find(({ details }) => details.ranges);
  if (ranging)
    return {
      lesson: 'closing-channels',
      text: `A \`range\` over a channel ends only when the channel is closed, and ${wordsOf(ranging).name ?? 'this one'} has not been. Have the sender call \`close\` after its last value.`,
    };
  if (find(/^chan receive/))
    return {
      text: 'Nobody is left to send. Check that there are as many sends as receives, and that the sender runs in a goroutine of its own.',
    };
  if (find(/no cases/)) return { text: 'A `select` with no cases waits for ever.' };
  if (find(/^select/))
    return { text: 'No case can become ready any more. Close a channel when its work is done, or add a timeout case.' };
  const group = find(/WaitGroup/);
  return group ? waitGroupCause(group) : { text: 'Nothing is left that could wake it.' };
}

export const DEADLOCK_IN_GENERAL =
  'Every goroutine is waiting for another one, so none can go on. The usual causes: a send with no receiver, a `range` over a channel that is never closed, a missing `Done`, or a mutex locked twice.';

/** Who waits for what, and the likely cause: as a note of its own where it is certain. */
export function explainDeadlock(facts: readonly Fact[]): Finding[] {
  const blocked = facts.filter(({ kind }) => kind === 'blocked');
  const deadlock = (text: string): Finding => ({ lesson: 'deadlock', warns: true, text, line: blocked[0]?.line });
  if (blocked.length === 0)
    return [
      deadlock('`runtime.Goexit` ended `main` without ending the program, and no other goroutine is left to run.'),
    ];
  const [waits, { text, lesson }] = [capitalised(roll(blocked, 'waits')), likelyCause(blocked)];
  return lesson
    ? [deadlock(`${waits} Nothing is left that could end the wait.`), { lesson, text, warns: true }]
    : [deadlock(`${waits} ${text}`)];
}

/** The program ended while goroutines that nothing waits for still had work to do. */
export function abandonedWork(facts: readonly Fact[]): Finding | null {
  for (const statement of facts.filter(({ kind }) => kind === 'go-statement')) {
    const {
      works,
      awaited,
      endless,
      listens,
      counted: callsDone,
      addsLate,
      neverAdds,
      byGroup,
      mayBeRaced,
      worksAfterSleep,
    } = statement.details;
    // Woken with no value, by a `close` or a cancellation, it has been told that its work is over.
    const isDismissed = (details: Fact['details']) => listens && details.started && !details.handedValue;
    const cutOff = facts.filter(
      ({ kind, details }) =>
        kind === 'unfinished' &&
        // The library starts the goroutines of `wg.Go`.
        details.startLine === (byGroup ? 0 : statement.line) &&
        (details.reason === 'sleep' || (details.reason === '' && !isDismissed(details))),
    );
    const noneBegun = cutOff.every(({ details }) => details.started === false);
    // One that loops for ever is background work, and is meant to be cut off once it has had its turn.
    if (cutOff.length === 0 || !works || (endless && !noneBegun)) continue;
    // One that has signalled may be a few steps from its end, so it counts only if it is asleep with work ahead.
    const hasWorkAhead = worksAfterSleep && cutOff.some(({ details }) => details.reason === 'sleep');
    if (awaited && (listens || mayBeRaced || byGroup || !hasWorkAhead)) continue;
    const { at, name } = wordsOf(statement);
    const one = cutOff.length === 1;
    const subject = one
      ? name
        ? `${name}, started on ${at},`
        : `the goroutine started on ${at}`
      : `${cutOff.length} goroutines started on ${at}`;
    const stage = noneBegun ? 'had even begun' : 'had finished';
    const miscounted = addsLate || neverAdds;
    const remedy = awaited
      ? callsDone
        ? 'The count of the `WaitGroup` reached zero too soon: `Add` must count every goroutine, and `Done` come last.'
        : 'Go does not wait for goroutines. If every one must finish, receive once for each.'
      : miscounted
        ? '`Wait` waits only for what `Add` has counted by then, so call `Add` before the `go` statement.'
        : callsDone
          ? 'Call `Wait` on the `WaitGroup` before `main` returns.'
          : `Go does not wait for goroutines. Wait for ${one ? 'it' : 'them'} with a \`sync.WaitGroup\` or a channel.`;
    return {
      lesson: miscounted || (awaited && callsDone) ? 'waitgroup' : 'goroutines',
      // Taking only the first answer can be meant.
      warns: !awaited || !!callsDone,
      line: statement.line,
      text: `The program ended before ${subject} ${stage}. ${remedy}`,
    };
  }
  return null;
}

/** Harmless at the end of a program, but a leak in one that keeps running. */
export function stillBlocked(facts: readonly Fact[]): Finding | null {
  const blocked = facts.filter(
    (fact) => fact.kind === 'unfinished' && fact.line > 0 && /^(?:chan|sync\.)/.test(reasonOf(fact)),
  );
  if (blocked.length === 0) return null;
  const text = sentences(
    `When the program ended, ${roll(blocked, 'was still waiting')}`,
    'That does no harm here, but in a program that keeps running, a goroutine that nothing wakes is a leak.',
  );
  return { lesson: 'goroutines', title: 'Left waiting', text, line: blocked[0].line };
}
