/** Gathers typed and pasted lines into messages. */

import { type CommandSpec, codeOption } from '../../chat/command.ts';
import { parseCommand } from '../../chat/parse.ts';
import { isUnfinished } from '../../chat/paste/index.ts';

export interface Composer {
  /** Takes lines that arrived together, and returns the messages that they complete. */
  add(lines: string[], moreIsTyped: boolean): string[];
  /** Gives up what has been gathered. */
  take(): string;
  isEmpty(): boolean;
}

/** A line that is of no use alone: it declares or assigns something for later lines to use. */
const SETS_UP = /^\s*(?:\/go \w+\s+)?(?:(?:package|import|func|type|var|const|defer|go)\b|\/\/|[\w, ]{1,80}:?=(?!=))/;

export function createComposer(commands: readonly CommandSpec[]): Composer {
  let gathered: string[] = [];
  let pasted = false;

  function take(): string {
    const text = gathered.join('\n');
    gathered = [];
    pasted = false;
    return text;
  }

  function standsAlone(line: string): boolean {
    if (/^\s*\d{1,2}\s*$/.test(line)) return true;
    if (!/^\/\w/.test(line)) return false;
    const parsed = parseCommand(line, commands, false);
    return parsed.kind === 'misuse' || !codeOption(parsed.command);
  }

  function isComplete(): boolean {
    const text = gathered.join('\n');
    const last = gathered.at(-1) ?? '';
    // Two empty lines send even unfinished code, so that a missing brace gets its error.
    if (!pasted && gathered.length > 2 && !last && !gathered.at(-2)) return true;
    if (isUnfinished(text)) return false;
    if (pasted || !last.trim() || /(?:```|~~~)\s*$/.test(last)) return true;
    return gathered.length === 1 && (!SETS_UP.test(last) || /;.*\)\s*\}?\s*$/.test(last));
  }

  return {
    take,
    isEmpty: () => gathered.length === 0,
    add(lines, moreIsTyped) {
      const messages: string[] = [];
      for (const line of lines) {
        if (gathered.length && /^\/\w/.test(line) && !isUnfinished(gathered.join('\n'))) messages.push(take());
        if (gathered.length || line.trim()) gathered.push(line);
        if (gathered.length === 1 && standsAlone(line)) messages.push(take());
      }
      pasted ||= gathered.length > 0 && (lines.length > 1 || moreIsTyped);
      if (gathered.length && !moreIsTyped) {
        if (isComplete()) messages.push(take());
        else pasted = false;
      }
      return messages;
    },
  };
}
