/** Makes recordings with the real `go`, and checks that they still hold. */
import { runWithGo } from './go.ts';
import { hashSource, programInput, type Recording, readProgram, readRecording, writeRecording } from './recording.ts';

async function observe(program: string): Promise<Recording> {
  const source = readProgram(program);
  const { timedOut, compiled, exitCode, stdout, stderr } = await runWithGo(source, programInput(source));
  if (timedOut) throw new Error(`${program} did not finish under go`);
  return { sourceHash: hashSource(source), compiled, exitCode, stdout, stderr };
}

/** Records a program whose recording is missing or outdated, and returns the new recording if it made one. */
export async function record(program: string, force: boolean): Promise<Recording | undefined> {
  if (!force && readRecording(program)?.sourceHash === hashSource(readProgram(program))) return undefined;
  const recording = await observe(program);
  writeRecording(program, recording);
  return recording;
}

/** Runs each recorded program again, and returns a line for each that no longer matches its recording. */
export async function checkRecordings(programs: string[]): Promise<string[]> {
  const problems: string[] = [];
  for (const program of programs) {
    const recorded = readRecording(program);
    if (!recorded) continue;
    const fresh = await observe(program);
    const fields = (Object.keys(fresh) as (keyof Recording)[]).filter((field) => fresh[field] !== recorded[field]);
    if (fields.length > 0) problems.push(`${program}: go now gives another ${fields.join(', ')}`);
  }
  return problems;
}
