/** The mix of commands that a soak sends, each with what its reply must say. */
import type { Exchange, StandIn, Who } from '../standins/scene.ts';

export interface Sent {
  kind: string;
  exchange: Exchange;
  expected: RegExp;
  /** Only the asker sees the reply. */
  hidden?: boolean;
  /** A second version of the message, to be sent a moment later. */
  edit?(): void;
}

type Send = (platform: StandIn, who: Who, serial: number) => Omit<Sent, 'kind'>;

const printsSerial = (serial: number) => `fmt.Println("serial", ${serial} + 0)`;
const serialPrinted = (serial: number) => new RegExp(`serial ${serial}\\b`);

function command(name: string, options: Record<string, string>, expected: RegExp, hidden = false): Send {
  return (platform, who) => ({ exchange: platform.command(name, options, who), expected, hidden });
}

const POOL = `var wg sync.WaitGroup
squares := make(chan int, 50)
for i := range 50 { wg.Go(func() { squares <- i * i }) }
wg.Wait()
close(squares)
sum := 0
for n := range squares { sum += n }
fmt.Println(sum)`;

/** Each kind with its share of a thousand. */
const MIX: [kind: string, share: number, send: Send][] = [
  [
    'run',
    300,
    (platform, who, serial) =>
      command('run', { code: printsSerial(serial) }, serialPrinted(serial))(platform, who, serial),
  ],
  [
    'mention',
    150,
    (platform, who, serial) => ({
      exchange: platform.say(`\`${printsSerial(serial)}\``, who),
      expected: serialPrinted(serial),
    }),
  ],
  [
    'edit',
    50,
    (platform, who, serial) => {
      const exchange = platform.say('`fmt.Println("before")`', who);
      return { exchange, expected: serialPrinted(serial), edit: () => exchange.edit(`\`${printsSerial(serial)}\``) };
    },
  ],
  ['goroutines', 50, command('run', { code: POOL }, /\b40425\b/)],
  ['compile error', 80, command('run', { code: 'fmt.Println(missing)' }, /undefined: missing/)],
  ['panic', 50, command('run', { code: 'var m map[int]int; m[1] = 1' }, /assignment to entry in nil map/)],
  ['endless loop', 3, command('run', { code: 'for {}' }, /timed out/)],
  ['flood', 7, command('run', { code: 'for { fmt.Println("flood") }' }, /too much output/)],
  ['fmt', 50, command('fmt', { code: 'x:=1' }, /x := 1/)],
  ['share', 30, command('share', { code: 'x := 1' }, /shared as/)],
  ['learn', 80, command('learn', { topic: 'iota' }, /iota/)],
  ['quiz', 50, command('quiz', {}, /\?/)],
  ['tip', 40, command('tip', {}, /Go tip/)],
  ['progress', 40, command('progress', {}, /Your progress/, true)],
  ['forget', 20, command('forget', {}, /nothing about you/, true)],
];

/** `roll` is from 0 up to 1. */
export function sendSomething(roll: number, platform: StandIn, who: Who, serial: number): Sent {
  let left = roll * 1000;
  for (const [kind, share, send] of MIX) {
    left -= share;
    if (left < 0) return { kind, ...send(platform, who, serial) };
  }
  throw new Error('the shares of the mix do not add up to a thousand');
}
