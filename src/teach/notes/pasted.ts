/** Compiler and runtime messages that someone pastes without the program. */
import type { Fact } from '../../go/run.ts';
import { explainCrash, explainKnownCrash } from './crashes.ts';
import { explainCompilerMessage, firstMatch } from './errors/index.ts';
import { type Finding, wordsOf } from './finding.ts';
import { DEADLOCK_IN_GENERAL } from './goroutines.ts';
import { CRASH_FRAGMENTS, OTHER_MESSAGES } from './other-messages.ts';

const POSITION = /^.{0,200}?\.go:(\d+)(?::\d+)?: ([\s\S]*)/;
const CRASH = /^\s*(?:panic|fatal error): (.+)/m;

/** The first frame of a trace that is not Go's own. */
function crashLine(text: string): number {
  const frames = [...text.matchAll(/^\s*(\S+\.go):(\d+)(?: \+0x\w+)?\s*$/gm)];
  return Number(
    frames.find(([, file]) => !/\/(?:go|libexec|go[\d.]+)\/src\/|\/src\/(?:runtime|sync|internal)\//.test(file))?.[2] ??
      0,
  );
}

function crashFindings(text: string): Finding[] {
  if (text.includes('all goroutines are asleep')) return [{ lesson: 'deadlock', text: DEADLOCK_IN_GENERAL }];
  if (text.includes('WARNING: DATA RACE')) {
    const text =
      'Two goroutines used the same memory, at least one of them writing, with nothing to put one before the other. The first two stacks show the lines. Guard both with one `sync.Mutex`, or hand the value over on a channel.';
    return [{ lesson: 'data-races', text }];
  }
  const heading = CRASH.exec(text)?.[1].trim();
  const fact: Fact = { kind: 'panic', line: crashLine(text), details: { message: heading ?? text.trim() } };
  const words = { ...wordsOf(fact), ...(fact.line === 0 && { at: 'some line', At: 'The program' }) };
  // `panic(err)` shows the library's message, which says more than the panic does.
  if (heading) return [firstMatch(OTHER_MESSAGES, heading) ?? [], explainCrash(fact, [], words)].flat();
  const prefixed = { ...fact, details: { message: `runtime error: ${text.trim()}` } };
  const known = explainKnownCrash(fact, [], words) ?? explainKnownCrash(prefixed, [], words);
  return known ? [known] : [];
}

/** Whether the text has the marks of Go's own output. Code can quote such words too, but not at the start of a line. */
export const isToolOutput = (text: string): boolean =>
  /^\s*(?:\S*\.go:\d+(?::\d+)?: |panic: |fatal error: |WARNING: DATA RACE)/m.test(text);

const MAX_PASTE = 8000;
const MAX_LEADING_WORDS = 12;
const CLOSING_QUESTION = /[,.] (?:what|why|how|can|any)\b[\w ']{0,80}\?+\s*$/i;

/** `what does "x" mean?` and the like: the text from each of its first words on, without a closing question. */
function unwrapped(message: string): string[] {
  const words = message
    .replace(/ +means?[?. ]*$| *\?+$/i, '')
    .replace(/(^| )`(.+)`$/, '$1$2')
    .replace(/(^| )"([^"]+ [^"]+)"$/, '$1$2')
    .split(' ');
  return words.slice(0, MAX_LEADING_WORDS).map((_, i) => words.slice(i).join(' '));
}

function explainOne(message: string): Finding[] {
  const [, line, bare = message] = POSITION.exec(message.trimStart()) ?? [];
  const finding = firstMatch(OTHER_MESSAGES, bare) ?? explainCompilerMessage(bare.trim());
  return finding ? [{ ...finding, text: line ? `Line ${line}: ${finding.text}` : finding.text }] : [];
}

function explainAmidWords(message: string): Finding[] {
  for (const rest of unwrapped(message)) {
    const found = [...crashFindings(rest), ...explainOne(rest)];
    if (found.length > 0) return found;
  }
  return [firstMatch(CRASH_FRAGMENTS, message)].filter((finding) => finding !== null);
}

export function readMessage(pasted: string): Finding[] {
  const text = pasted
    .slice(0, MAX_PASTE)
    .replace(/[“”]/g, '"')
    .replace(CLOSING_QUESTION, '')
    .replace(/^[ \t]*```\w*$|```|^> /gm, '')
    .replace(/^\s*`|`\s*$/g, '');
  const crashes = crashFindings(text);
  if (crashes.length > 0) return crashes;
  // An indented line continues the message above it.
  const messages = text.split(/\n(?![ \t])/);
  const found = messages.flatMap(explainOne);
  return found.length > 0 ? found : explainAmidWords(messages[0].trim());
}
