/** `npm run record`: writes beside each Go program what the real `go` does with it. */
import { parseArgs } from 'node:util';
import { checkRecordings, record } from './oracle/record.ts';
import { findPrograms, readRecording } from './oracle/recording.ts';

const USAGE = `Usage: npm run record -- [--force | --check] PATH...
  PATH     a Go file, or a folder of them; only missing and outdated recordings are made
           (a file named *.shared.go is no program, but there for others to include)
  --force  record again even where the source has not changed
  --check  write nothing; fail where go no longer agrees with a recording`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { force: { type: 'boolean', default: false }, check: { type: 'boolean', default: false } },
    allowPositionals: true,
  });
  const programs = findPrograms(positionals).filter((program) => !program.endsWith('.shared.go'));
  if (programs.length === 0) throw new Error(`No Go files were named.\n${USAGE}`);
  if (values.check) {
    const recorded = programs.filter((program) => readRecording(program));
    if (recorded.length === 0) throw new Error('None of those programs has a recording.');
    const problems = await checkRecordings(recorded);
    if (problems.length > 0) throw new Error(problems.join('\n'));
    console.log(`${recorded.length} recordings agree with go`);
    return;
  }
  for (const program of programs) {
    const recording = await record(program, values.force);
    if (recording?.compiled) console.log(`${program}: exit code ${recording.exitCode}`);
    else if (recording) console.log(`${program}: does not compile\n${Buffer.from(recording.stderr, 'latin1')}`);
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
