import { relative } from 'node:path';
import { packagePath } from '../../src/paths.ts';
import { checkRecordings } from '../oracle/record.ts';
import { findPrograms, readRecording } from '../oracle/recording.ts';
import type { Part } from './part.ts';

/** Whether the real `go` still does what the recordings under test/ say. */
export const recordings: Part = {
  name: 'recordings',
  async *run(wanted) {
    for (const program of findPrograms([packagePath('test')])) {
      const name = relative(packagePath(), program);
      if (!wanted(name) || !readRecording(program)) continue;
      const [problem] = await checkRecordings([program]);
      yield { name, group: 'all', verdict: problem ? 'fail' : 'pass', detail: problem ?? '' };
    }
  },
};
