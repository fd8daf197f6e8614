export interface Ran {
  stdout: string;
  stderr: string;
  exitCode: number;
  /** The compiler's messages, without positions. */
  compileErrors: string[];
}

const CRASH = /^(?:panic|fatal error): .*/m;

/**
 * What a run shows a reader, less all that varies between runs or with the lines that fragment mode adds: standard
 * output, then standard error marked as such, then the heading of a crash or an exit status.
 */
export function transcript({ stdout, stderr, exitCode, compileErrors }: Ran): string {
  if (compileErrors.length > 0) return compileErrors.map((message) => `compile error: ${message}`).join('\n');
  const lines = (text: string) => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));
  const crash = exitCode === 2 ? CRASH.exec(stderr) : null;
  const ending = crash ? [crash[0]] : exitCode === 0 ? [] : [`exit status ${exitCode}`];
  const logged = lines(stderr.slice(0, crash?.index)).map((line) => `(stderr) ${line}`);
  return [...lines(stdout), ...logged, ...ending].join('\n');
}

/** A transcript in the words that wrong choices use too, so that its form does not give the answer away. */
export function asChoice(output: string): string {
  if (output.startsWith('compile error: ')) return 'It does not compile';
  const crash = CRASH.exec(output);
  const printed = output.slice(0, crash?.index).replace(/\n$/, '');
  const shown = `\`${printed.replaceAll('\n', ' ⏎ ')}\``;
  if (!crash) return printed === '' ? 'Nothing' : shown;
  const verb = crash[0].includes('deadlock') ? 'deadlocks' : crash[0].startsWith('panic') ? 'panics' : 'crashes';
  return printed === '' ? `It ${verb}` : `${shown}, then it ${verb}`;
}
