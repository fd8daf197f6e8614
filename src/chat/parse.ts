/** Reads a typed command, for the platforms that hand over only text. */

import { editDistance } from '../go/edit-distance.ts';
import { type CommandSpec, codeOption, givenByName, type OptionSpec, usage, visibleCommands } from './command.ts';
import { code } from './markup.ts';
import { readCode, readPaste } from './paste/index.ts';
import { isKeyword } from './paste/sentences.ts';
import { type Reply, refusal } from './reply.ts';

export type Parsed =
  /** `implied` is set when the text named no command. */
  | { kind: 'command'; command: CommandSpec; options: Record<string, string>; implied?: boolean }
  | { kind: 'misuse'; reply: Reply };

const VALUE = /^(?:"((?:\\.|[^"\\])*)"|[“”]([^“”]*)[“”]|'([^']*)'|(\S+))/s;
/** Phones turn two hyphens into a dash. */
const OPTION_NAME = /^(?:--|[—–])([a-z][\w-]*)(=|\s+|$)/;
/** What follows a word that is a variable, not a command or an option's value. */
const CONTINUES_AS_CODE = /^[ \t]*(?:[-+*/%:|&^]?=|<-|\+\+|,[ \w,]{0,80}:?=)|^[ \t]+[-+*/%<>] /;

function nearestCommand(word: string, commands: readonly CommandSpec[]): string | undefined {
  const scored = commands.map(({ name }) => ({ name, edits: editDistance(word.toLowerCase(), name) }));
  const [best] = scored.sort((a, b) => a.edits - b.edits);
  return best && best.edits <= (word.length > 5 ? 2 : 1) ? best.name : undefined;
}

function misuse(command: CommandSpec, cause: string): Parsed {
  return { kind: 'misuse', reply: refusal(cause, `Usage: ${code(usage(command, true))}`) };
}

function takeValue(text: string): [value: string, rest: string] {
  const [whole = '', quoted, curled, single, word] = VALUE.exec(text) ?? [];
  const escapes: Record<string, string> = { n: '\n', t: '\t', '"': '"', '\\': '\\' };
  const escaped = (quoted ?? curled)?.replace(/\\(.)/g, (pair, letter: string) => escapes[letter] ?? pair);
  return [escaped ?? single ?? word ?? '', text.slice(whole.length)];
}

/** Whether the next word is for `option`, rather than for a later option or the start of the code. */
function suits(option: OptionSpec & { kind: 'word' }, command: CommandSpec, value: string, rest: string): boolean {
  if (option.choices) return option.choices.includes(value.toLowerCase()) || !!option.required;
  if (option.required || !codeOption(command)) return true;
  return /^[\p{L}\p{N}][\p{L}\p{N}-]*$/u.test(value) && !isKeyword(value) && !CONTINUES_AS_CODE.test(rest);
}

/** Options may follow a closing fence or, where there is no code, anything. They are moved to the front. */
function withTrailingOptionsFirst(text: string, command: CommandSpec): string {
  const from = codeOption(command) ? text.lastIndexOf('```') + 3 : 0;
  if (from === 2) return text;
  const names = command.options.filter(givenByName).map((option) => option.name);
  const at = names.length
    ? text.slice(from).search(new RegExp(`\\s(?:--|[—–])(?:${names.join('|')})(?:[=\\s]|$)`))
    : -1;
  return at < 0 || (OPTION_NAME.test(text.trimStart()) && !from)
    ? text
    : `${text.slice(from + at)} ${text.slice(0, from + at)}`;
}

function parseOptions(command: CommandSpec, text: string): Parsed {
  const options: Record<string, string> = {};
  const positional = command.options.filter((option) => !givenByName(option));
  let rest = withTrailingOptionsFirst(text, command);
  while (rest.trim()) {
    const trimmed = rest.trimStart();
    const [named, name, separator] = OPTION_NAME.exec(trimmed) ?? [];
    if (named) {
      const option = command.options.find((candidate) => candidate.name === name);
      if (!option) return misuse(command, `${code(`/go ${command.name}`)} has no option ${code(`--${name}`)}`);
      rest = trimmed.slice(named.length);
      if (option.kind !== 'flag' || separator === '=') [options[name], rest] = takeValue(rest);
      if (option.kind === 'flag') options[name] = /^(?:false|no|off|0)$/i.test(options[name] ?? '') ? '' : 'true';
      else if (!options[name] && !separator) return misuse(command, `${code(`--${name}`)} needs a value`);
      continue;
    }
    const option = positional.shift();
    if (!option) return misuse(command, `${code(`/go ${command.name}`)} does not take ${code(trimmed.slice(0, 40))}`);
    if (option.name in options) continue;
    if (option.kind !== 'word') {
      options[option.name] = option.kind === 'code' ? rest.replace(/^[ \t]*\r?\n|^\s/, '') : rest.trim();
      break;
    }
    const [value, after] = takeValue(trimmed);
    if (suits(option, command, value, after)) [options[option.name], rest] = [value, after];
  }
  return checkOptions(command, options);
}

/** Drops empty options, and refuses a missing or unlisted value. Missing code is left to the command, which may ask for it. */
export function checkOptions(command: CommandSpec, given: Record<string, string>): Parsed {
  const options = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== ''));
  for (const option of command.options) {
    const value = options[option.name];
    if (value === undefined) {
      if (option.required && option.kind !== 'code')
        return misuse(command, `${code(`/go ${command.name}`)} needs ${code(option.name.toUpperCase())}`);
    } else if (option.kind === 'word' && option.choices) {
      const choice = option.choices.find((candidate) => candidate.toLowerCase() === value.toLowerCase());
      if (!choice)
        return misuse(command, `${code(value.slice(0, 40))} is not one of ${option.choices.map(code).join(', ')}`);
      options[option.name] = choice;
    }
  }
  return { kind: 'command', command, options };
}

/** Gives `text` to the command that receives such messages, or to `help`. */
export function implied(
  receives: 'code' | 'question' | 'nothing',
  text: string,
  commands: readonly CommandSpec[],
): Parsed {
  const receiver = commands.find((command) => command.receives === receives);
  const command = receiver ?? commands.find(({ name }) => name === 'help');
  if (!command) return { kind: 'misuse', reply: refusal('I found no Go code in that') };
  const option = receiver?.options.find(({ kind }) => kind === (receives === 'code' ? 'code' : 'text'));
  return { kind: 'command', command, options: option && text ? { [option.name]: text } : {}, implied: true };
}

/** `slices` and `typed-nil` are Go expressions too, but nobody sends them to be evaluated. */
export function holdsCode(text: string): boolean {
  const trimmed = text.trim();
  if (/^\p{L}[\p{L}-]*$/u.test(trimmed)) return /^(?:true|false|nil)$/.test(trimmed);
  return readPaste(text) !== undefined;
}

/**
 * `text` is what followed `/go` when `slash` is set, and otherwise a message, which may name a command with or without
 * `/go`, hold code, or ask a question.
 */
export function parseCommand(typed: string, allCommands: readonly CommandSpec[], slash: boolean): Parsed {
  // Neither an invisible character nor a name, such as the bot's own copied along with a message, can start Go.
  const text = typed.replace(/^[\u200b\ufeff]+|^\s*(?:<@[!&]?\w+>|@[\w.-]+)[,:]? ?/, '');
  const prefix = slash ? undefined : /^\s*\/go(?=\s|$)/i.exec(text)?.[0];
  if (prefix) return parseCommand(text.slice(prefix.length), allCommands, true);
  if (!text.trim()) return implied('nothing', '', allCommands);

  const commands = visibleCommands(allCommands);
  const [start = '', word = ''] = /^\s*(\/?\p{L}[\p{L}\p{N}_-]{0,40})(?=\s|`|$)/u.exec(text) ?? [];
  const rest = text.slice(start.length);
  const name = word.toLowerCase().replace('/', '');
  const command = commands.find((candidate) => candidate.name === name || candidate.aliases?.includes(name));
  const isVariable = CONTINUES_AS_CODE.test(rest) && !(slash && command);
  if (command && !isVariable) {
    const parsed = parseOptions(command, rest);
    // "help, why does this panic: …" only happens to start with a command's name.
    if (slash || word.startsWith('/')) return parsed;
    if (codeOption(command) || (parsed.kind === 'command' && !/[`\n]|:=/.test(rest.trim()))) return parsed;
    if (parsed.kind === 'misuse' && !/\s/.test(rest.trim()) && !holdsCode(rest)) return parsed;
  } else if ((slash || word.startsWith('/')) && word && !isVariable && !isKeyword(word)) {
    const nearest = nearestCommand(name, commands);
    if (nearest || !/`|\n/.test(rest.trim())) {
      const advice = `${nearest ? `Did you mean ${code(`/go ${nearest}`)}? ` : ''}${code('/go help')} lists the commands.`;
      return { kind: 'misuse', reply: refusal(`Unknown command ${code(word)}`, advice) };
    }
  }
  // An empty code block is no question: the command that takes code says what is missing.
  return holdsCode(text) || !readCode(text)
    ? implied('code', text, commands)
    : implied('question', text.trim(), commands);
}
