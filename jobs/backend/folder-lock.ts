import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, SetupError } from '../../src/setup-error.ts';

export class FolderInUse extends SetupError {}

/**
 * Claims a data folder for this process and returns the function that lets go. Two processes would
 * open the database without complaint and lose each other's writes.
 *
 * Each process leaves its claim first and looks for others second, so two can never both win, and
 * clearing a dead process's claim cannot remove a live one.
 */
export function lockFolder(folder: string): () => void {
  const claims = join(folder, 'lock');
  const mine = `${process.pid}-${startTime(process.pid) ?? ''}`;
  try {
    mkdirSync(claims, { recursive: true, mode: 0o700 });
    writeFileSync(join(claims, mine), '');
  } catch (error) {
    throw new SetupError(
      `Cannot write to the data folder ${folder} (${messageOf(error)}). Set GOCOACH_DATA_DIR to a writable folder.`,
    );
  }
  const release = () => rmSync(join(claims, mine), { force: true });
  for (const claim of readdirSync(claims)) {
    const [, pid, started] = /^(\d+)-(\d*)$/.exec(claim) ?? [];
    if (claim === mine || pid === undefined) continue;
    if (isRunning(Number(pid), started)) {
      release();
      throw new FolderInUse(
        `The data folder ${folder} is in use by process ${pid}. Stop that process, or set GOCOACH_DATA_DIR to another folder.`,
      );
    }
    rmSync(join(claims, claim), { force: true });
  }
  return release;
}

function isRunning(pid: number, started: string): boolean {
  // After a reboot, or in a container, the number soon belongs to another process.
  if (started !== '') return startTime(pid) === started;
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** In clock ticks since boot; undefined for a process that has ended, and where there is no /proc. */
function startTime(pid: number): string | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return fields[0] === 'Z' ? undefined : fields[19];
  } catch {
    return undefined;
  }
}
