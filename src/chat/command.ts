/** How a command is declared. Discord's registration, Slack's manifest, the text parser and help all derive from it. */

interface OptionBase {
  /** Lower case, at most 32 characters. */
  name: string;
  /** One line of at most 100 characters. */
  help: string;
  required?: boolean;
}

/**
 * In typed commands, options are read in the order of their declaration; any of them may also be given as
 * `--name value`. `text` and `code` take all that is left, so a command has at most one of them, after its words.
 */
export type OptionSpec =
  /** One word, or several in quotes. */
  | (OptionBase & { kind: 'word'; choices?: readonly string[]; completes?: boolean })
  | (OptionBase & { kind: 'text'; completes?: boolean })
  /** Pasted or attached code. It arrives cleaned as `Request.snippet`, and as it was typed under the option's name. */
  | (OptionBase & { kind: 'code' })
  /** Given by name only: `--stdin "1 2"`. */
  | (OptionBase & { kind: 'named' })
  /** `--private`. Its value is `'true'` when set; otherwise it is absent. */
  | (OptionBase & { kind: 'flag' });

export interface CommandSpec {
  name: string;
  /** One line of at most 100 characters. */
  summary: string;
  /** More for `/go help NAME`, as prose markup. */
  help?: string;
  /** Other names that typed commands accept. */
  aliases?: readonly string[];
  options: readonly OptionSpec[];
  /** Reached by buttons and forms only: neither registered, typed nor listed. */
  hidden?: boolean;
  /** Receives the messages that name no command: those with `code`, or those with only a `question` in words. */
  receives?: 'code' | 'question';
}

/** A suggestion for an option that `completes`. */
export interface Completion {
  label: string;
  value: string;
}

export function visibleCommands<C extends CommandSpec>(commands: readonly C[]): C[] {
  return commands.filter((command) => !command.hidden);
}

export function codeOption(command: CommandSpec): OptionSpec | undefined {
  return command.options.find((option) => option.kind === 'code');
}

export function givenByName(option: OptionSpec): boolean {
  return option.kind === 'flag' || option.kind === 'named';
}

function optionUsage(option: OptionSpec): string {
  if (option.kind === 'flag') return `[--${option.name}]`;
  if (option.kind === 'named') return `[--${option.name} …]`;
  const shown = option.kind === 'word' && option.choices ? option.choices.join('|') : option.name.toUpperCase();
  return option.required ? shown : `[${shown}]`;
}

/** `/go tips on|off|status [WHEN]`. Options given by name are left out unless `full` is set. */
export function usage(command: CommandSpec, full = false): string {
  const byName = command.options.filter(givenByName);
  const byPosition = command.options.filter((option) => !givenByName(option));
  return ['/go', command.name, ...[...(full ? byName : []), ...byPosition].map(optionUsage)].join(' ');
}
