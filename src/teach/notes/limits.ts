/** Runs that a limit cut off. */
import type { Outcome } from '../../go/run.ts';
import { type Finding, factOf, sentences, wordsOf } from './finding.ts';

export function explainLimit({ status, facts }: Pick<Outcome, 'status' | 'facts'>): Finding | null {
  if (status === 'output-limit') {
    return {
      lesson: 'for-loops',
      title: 'It printed without end',
      text: 'The program was stopped at the limit on output. If you did not expect that much, look for a loop whose condition never becomes false.',
    };
  }
  if (status === 'memory') {
    return {
      lesson: 'stack-heap',
      title: 'It ran out of memory',
      text: 'Memory is freed only once nothing refers to it. Look for a slice, map or string that grows in a loop without end, or for a very large `make`.',
    };
  }
  const fact = factOf(facts, 'timeout');
  if (status !== 'timeout' || !fact) return null;
  const w = wordsOf(fact);
  const { loop, fixed } = fact.details;
  if (!loop) {
    const text = sentences(
      fact.line > 0 && `When time ran out, the program was busy on ${w.at}.`,
      'Look for a loop or a recursion that does not end, or try a smaller input: programs run more slowly here than under real Go.',
    );
    return { lesson: 'for-loops', title: 'Where the time went', text };
  }
  const why =
    loop === 'endless'
      ? 'It has no condition, so only `break` or `return` can end it.'
      : fixed
        ? `Nothing in it changes ${w.condition}, so that stays true.`
        : `${w.condition} was still true. Check that it can become false, or try a smaller input.`;
  return {
    lesson: 'for-loops',
    title: 'Where the time went',
    text: `When time ran out, the program was in the loop on ${w.at}. ${why}`,
    warns: !!fixed,
  };
}
