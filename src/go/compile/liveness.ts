// Go's collector ignores a variable after its last use, while a suspended generator keeps all of its own. So in a program
// that could tell, a generator clears its dead variables as it yields. This works on the emitted JavaScript, where the
// temporaries and the probes' uses can be seen too.

/** From one token to another. */
interface Span {
  from: number;
  to: number;
}

const TOKEN = /"(?:\\.|[^"\\])*"|[\w$]+|=>|[()[\]{};=]/g;

/** At one yield; those that died longer ago have met other yields. It keeps a huge function from growing quadratically. */
const MAX_CLEARED = 200;

/** For each token, the one that closes the bracket which it opens or is inside. */
function closersOf(tokens: string[]): number[] {
  const closers: number[] = [];
  const open = [tokens.length];
  for (let i = tokens.length - 1; i >= 0; i--) {
    if (')]}'.includes(tokens[i])) open.push(i);
    closers[i] = ('([{'.includes(tokens[i]) ? open.pop() : open.at(-1)) as number;
  }
  return closers;
}

function survey(tokens: string[], params: string[]) {
  const closers = closersOf(tokens);
  const mentions = new Map<string, Span>(params.map((name) => [name, { from: -1, to: -1 }]));
  /** Mentioned by a nested function, which may run at any time. */
  const captured = new Set<string>();
  const loops: Span[] = [];
  const yields: number[] = [];
  const declarations: number[] = [];
  let nestedUntil = -1;
  for (const [i, text] of tokens.entries()) {
    const next = (wanted: string) => tokens.indexOf(wanted, i);
    if (i <= nestedUntil) captured.add(text);
    else if (text === 'function') nestedUntil = closers[next('{')];
    else if (text === '=>') nestedUntil = tokens[i + 1] === '{' ? closers[i + 1] : Math.min(closers[i], next(';'));
    else if (text === 'for') loops.push({ from: next(';'), to: closers[closers[i + 1] + 1] });
    else if (text === 'yield') yields.push(i);
    else if ((text === 'let' || text === 'const') && tokens[i + 2] === '=') declarations.push(i);
    else mentions.set(text, { from: mentions.get(text)?.from ?? i, to: i });
  }
  return { mentions, captured, loops, yields, declarations };
}

const contains = ({ from, to }: Span, i: number): boolean => from < i && i < to;

/** `code` is a generator's body, in which each temporary serves one statement. */
export function clearingDeadVariables(code: string, params: string[], temps: string[]): string {
  const tokens: string[] = code.match(TOKEN) ?? [];
  const { mentions, captured, loops, yields, declarations } = survey(tokens, params);
  const edits = new Map<number, string>();
  const names = [...params, ...temps];
  for (const i of declarations.filter((k) => !captured.has(tokens[k + 1]))) {
    // A variable keeps its value after its block has ended, so it must stay in scope to be cleared.
    edits.set(i, 'var');
    names.push(tokens[i + 1]);
  }

  const lives = names.flatMap((name) => {
    const span = mentions.get(name);
    if (!span || captured.has(name)) return [];
    // Its first mention sets it. Used in a loop that it was set before, it is needed for the next iteration.
    const loop = loops.find((each) => each.from > span.from && contains(each, span.to));
    return { name, from: span.from, to: loop?.to ?? span.to };
  });
  lives.sort((a, b) => b.to - a.to);
  for (const i of yields) {
    const horizon = loops.find((loop) => contains(loop, i))?.to ?? i;
    const earlier = lives.filter(({ to }) => to < i);
    const ofLastIteration = lives.filter(({ from }) => from > i && from < horizon);
    const dead = [earlier, ofLastIteration].flatMap((some) => some.slice(0, MAX_CLEARED));
    if (dead.length > 0) edits.set(i, `yield(${dead.map(({ name }) => `${name}=`).join('')}void 0)??`);
  }
  let index = 0;
  return code.replace(TOKEN, (text) => edits.get(index++) ?? text);
}
