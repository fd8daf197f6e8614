import type { CommandSpec, Completion, OptionSpec } from '../../src/chat/command.ts';
import type { Form, Reply } from '../../src/chat/reply.ts';
import type { Request } from '../../src/chat/request.ts';
import type { Limits } from '../../src/go/run.ts';
import type { Sandbox } from '../../src/sandbox/index.ts';
import type { Catalogue } from '../../src/teach/index.ts';
import type { Program, Records } from './records.ts';

/** What is the same for every request. */
export interface Resources {
  records: Records;
  catalogue: Catalogue;
  limits: Limits;
  commands: readonly Command[];
}

export interface Context extends Resources {
  request: Request;
  /** The asker, across all platforms: the key and the owner of their records. */
  learner: string;
  now: number;
}

export interface GatewayContext extends Context {
  mayManageChannel(): Promise<boolean>;
}

export interface WorkerContext extends Context {
  sandbox: Sandbox;
}

export type Answer =
  | Reply
  /** Ask for more; `fallback` is shown where no form can open. */
  | { form: Form; fallback: Reply }
  /** Have a worker call the command's `work` with this program. `replace` must be known before its reply is. */
  | { queue: Program; replace?: boolean }
  /** Delete the message whose button was pressed. */
  | { remove: true };

/** A `/go` subcommand, or, when `hidden`, what a button does. List it in commands/index.ts. */
export interface Command extends CommandSpec {
  /** Runs in the gateway, at once. It never sees a sandbox. */
  answer(context: GatewayContext): Answer | Promise<Answer>;
  /** Runs in a worker. After a crash it runs again, so what it stores must be safe to store twice. */
  work?(program: Program, context: WorkerContext): Promise<Reply>;
  complete?(option: string, typed: string, catalogue: Catalogue): Completion[];
}

/** Thrown anywhere in a command to answer with a refusal. Both texts are markup. */
export class Refusal extends Error {
  readonly advice: string | undefined;

  constructor(cause: string, advice?: string) {
    super(cause);
    this.advice = advice;
  }
}

export const MAX_COMPLETIONS = 25;

export const PRIVATE_OPTION: OptionSpec = { kind: 'flag', name: 'private', help: 'Show the reply only to you' };

/** What a button opens is for the one who pressed it: ten curious readers should not fill the channel. */
export function isPrivate(request: Request): boolean {
  return request.options.private !== undefined || request.via === 'button';
}

/** The option that keeps a form's or a button's outcome private. */
export function privacy(isHidden: boolean): Record<string, string> {
  return isHidden ? { private: 'true' } : {};
}

export function contextFor(request: Request, resources: Resources): Context {
  return { ...resources, request, learner: learnerOf(request), now: Date.now() };
}

export const learnerOf = ({ origin }: Request) => `${origin.platform}/${origin.user}`;
export const serverOf = ({ origin }: Request) => `${origin.platform}/${origin.scope}`;
