#!/usr/bin/env node
/** The command line. Each subcommand is loaded when it is asked for, so `gocoach run` never loads a queue or a bot. */
import { readFileSync } from 'node:fs';
import { packagePath } from '../src/paths.ts';
import { SetupError } from '../src/setup-error.ts';

/** Takes the arguments after the subcommand's name, and gives the exit code. */
type Main = (args: string[]) => Promise<number>;

const SUBCOMMANDS: Record<string, { usage: string; does: string; load(): Promise<Main> }> = {
  start: {
    usage: '[--role gateway|worker]',
    does: 'Start the bots and workers, or one role; with no tokens, a chat',
    load: async () => (await import('./start.ts')).startCommand,
  },
  chat: {
    usage: '[--json]',
    does: 'Talk to the bot in this terminal',
    load: async () => (await import('./chat.ts')).chatCommand,
  },
  run: {
    usage: '[--json] FILE... [-- ARGS]',
    does: 'Run a Go program, as go run does; - reads it from stdin',
    async load() {
      const [{ runCommand }, { loadEnvironment, readLimits }] = await Promise.all([
        import('./run.ts'),
        import('../src/settings.ts'),
      ]);
      return (args) => runCommand(args, readLimits(loadEnvironment()));
    },
  },
  trace: {
    usage: '[OPTIONS] FILE [-- ARGS]',
    does: 'Draw a run as a PNG: --out FILE, --view NAME, --step N, --seed N, --dark',
    async load() {
      const [{ traceCommand }, { loadEnvironment, readLimits }] = await Promise.all([
        import('./trace.ts'),
        import('../src/settings.ts'),
      ]);
      return (args) => traceCommand(args, readLimits(loadEnvironment()));
    },
  },
  doctor: {
    usage: '',
    does: 'Check settings, storage, tokens and scopes',
    load: async () => (await import('./doctor.ts')).doctorCommand,
  },
  export: {
    usage: '[FILE]',
    does: 'Write all stored data to a file, or to stdout',
    load: async () => (await import('./archive.ts')).exportCommand,
  },
  import: {
    usage: '[--overwrite] FILE',
    does: 'Read exported data into the store; - reads stdin',
    load: async () => (await import('./archive.ts')).importCommand,
  },
};

function help(): string {
  const rows = Object.entries(SUBCOMMANDS).map(
    ([name, { usage, does }]) => `  ${`${name} ${usage}`.padEnd(32)}${does}`,
  );
  return `Usage: gocoach COMMAND\n\n${rows.join('\n')}\n\nSettings come from the environment and from .env: see ${packagePath('docs', 'operating.md')}`;
}

async function main([name = 'help', ...args]: string[]): Promise<number> {
  if (
    ['help', '--help', '-h'].includes(name) ||
    (Object.hasOwn(SUBCOMMANDS, name) && ['--help', '-h'].includes(args[0]))
  ) {
    console.log(help());
    return 0;
  }
  if (['version', '--version', '-v'].includes(name)) {
    console.log(`gocoach ${JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version}`);
    return 0;
  }
  if (!Object.hasOwn(SUBCOMMANDS, name)) {
    console.error(
      `gocoach: there is no command ${JSON.stringify(name)}. The commands are ${Object.keys(SUBCOMMANDS).join(', ')}.`,
    );
    return 2;
  }
  try {
    return await (await SUBCOMMANDS[name].load())(args);
  } catch (error) {
    const misused =
      error instanceof Error && String((error as NodeJS.ErrnoException).code).startsWith('ERR_PARSE_ARGS');
    if (!misused && !(error instanceof SetupError)) throw error;
    const usage = `${error.message.split(/\. |\n/)[0]}. Usage: gocoach ${name} ${SUBCOMMANDS[name].usage}`;
    console.error(`gocoach: ${misused ? usage.trim() : error.message}`);
    return misused ? 2 : 1;
  }
}

const exitCode = await main(process.argv.slice(2));
// Clients can leave sockets and timers behind, so exit outright, but only once a slow pipe has taken all output.
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write('', resolve))),
);
process.exit(exitCode);
