/** What the terminal adapter needs of its two faces, the prompt and `--json`. */

import type { Attachment } from '../../chat/attachment.ts';
import type { Fitted } from '../../chat/fit.ts';
import type { Input } from '../../chat/intake.ts';
import type { Reply } from '../../chat/reply.ts';

/** Something to hand to the bot, or the answer to input that made no sense. */
export type Turn = { user: string; input: Input; attachments?: Attachment[] } | { reply: Reply };

export interface Frontend {
  /** The next turn is not asked for until the last has been answered. */
  turns: AsyncIterable<Turn>;
  /** Whether a message that answers no input may be shown. */
  showsUnasked: boolean;
  show(reply: Reply, fitted: Fitted, paths: string[]): void;
  close(): void;
}
