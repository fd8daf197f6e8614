/** The model-labelled learner programs: fragments, each under a heading that says which note it should get. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Labelled {
  name: string;
  /**
   * `trap` must be warned of. `doubtful` is one too, but correct code can look the same, so it gets a note and no
   * warning. `innocent` only looks like one, `stop` does not run to its end, and `concept` is sound.
   */
  sort: 'trap' | 'doubtful' | 'innocent' | 'stop' | 'concept';
  /** Any of these is right as the first note. For an innocent program: the trap that it resembles. */
  lessons: string[];
  source: string;
  /** What the notes must say, from lines that start with `>`. */
  says: string[];
}

const HEADING = /^== (trap|doubtful|innocent|stop|concept) (\S+): (.+)\n/m;

export function readLabelled(folder: string): Labelled[] {
  return readdirSync(folder).flatMap((file) => {
    const parts = readFileSync(join(folder, file), 'utf8').split(HEADING);
    const programs: Labelled[] = [];
    for (let i = 1; i < parts.length; i += 4) {
      const [sort, lessons, title, text] = parts.slice(i, i + 4);
      const says = [...text.matchAll(/^> (.+)$/gm)].map(([, words]) => words);
      const source = text.replace(/^> .+\n/gm, '');
      programs.push({
        name: `${sort} ${lessons}: ${title}`,
        sort: sort as Labelled['sort'],
        lessons: lessons.split('|'),
        source,
        says,
      });
    }
    return programs;
  });
}
