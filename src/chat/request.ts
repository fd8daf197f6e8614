/** What someone asked for, whichever platform they used. Plain data, so it can cross the queue. */

export interface Origin {
  /** The adapter's `platform`. The ids below are unique only within it. */
  platform: string;
  /** The server or workspace. A Discord direct message, which has neither, is a scope of its own. */
  scope: string;
  channel: string;
  user: string;
}

/** Code read out of a paste or an attachment. */
export interface Snippet {
  source: string;
  /** What was done to get it, in a few words each, for the status line: `straightened quotes`. */
  repairs: string[];
  /** A block of the paste that was marked as the program's input. */
  stdin?: string;
  /** The attachment that it came from. */
  fileName?: string;
}

/** A message that its author can edit. Every version of it shares one reply. */
export interface Revision {
  /** The same for all versions. Safe as a job id. */
  key: string;
  /** 0 for the original; greater for each later edit. */
  version: number;
}

/** Buttons, forms, mentions and context menus all arrive as a command with options. */
export interface Request {
  /** The same when the platform repeats an event, and different for each edit. Safe as a job id. */
  id: string;
  origin: Origin;
  via: 'command' | 'message' | 'shortcut' | 'button' | 'form';
  /** The name of a declared command; adapters answer unknown commands and bad options themselves. */
  command: string;
  /** Options that were left out or empty are absent. */
  options: Record<string, string>;
  /** Present when the command has a `code` option and code was given. */
  snippet?: Snippet;
  /** Present when `via` is `message`. */
  revision?: Revision;
}
