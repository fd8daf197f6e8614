import { packagePath } from '../../src/paths.ts';
import { compileCatalogue } from '../../src/teach/content/folders.ts';
import type { Exercise, Sample } from '../../src/teach/model.ts';
import { CompileFailure, transcriptUnderGo, valuesUnderGo } from '../lessons/oracle.ts';
import type { Part } from './part.ts';

/** Resolves to what is wrong, or to an empty string. */
type Check = () => Promise<string>;

async function checkSample({ code, output }: Sample): Promise<string> {
  const fresh = await transcriptUnderGo(code);
  return fresh === output ? '' : `go gives ${JSON.stringify(fresh)}`;
}

async function checkAnswer({ cases }: Exercise, code: string): Promise<string> {
  try {
    const values = await valuesUnderGo(cases, code);
    const index = cases.findIndex(({ want }, at) => values[at] !== want);
    return index < 0 ? '' : `case ${index + 1} gives ${values[index] ?? 'no value'} under go`;
  } catch (error) {
    if (error instanceof CompileFailure) return error.message;
    throw error;
  }
}

function* checks(): Generator<[group: string, id: string, check: Check]> {
  const { lessons, questions, tips, exercises } = compileCatalogue(packagePath());
  for (const { id, example } of lessons) yield ['examples', id, () => checkSample(example)];
  for (const question of questions) yield ['quizzes', question.id, () => checkSample(question)];
  for (const tip of tips) yield ['tips', tip.id, () => checkSample(tip)];
  for (const exercise of exercises) {
    yield ['solutions', exercise.id, () => checkAnswer(exercise, exercise.solution)];
    yield ['starters', exercise.id, async () => ((await checkAnswer(exercise, exercise.starter)) ? '' : 'it passes')];
  }
}

/** Whether the real `go` gives every output that the lessons show, passes every solution and fails every starter. */
export const lessons: Part = {
  name: 'lessons',
  async *run(wanted) {
    for (const [group, id, check] of checks()) {
      const name = `${group}/${id}`;
      if (!wanted(name)) continue;
      const detail = await check();
      yield { name, group, verdict: detail ? 'fail' : 'pass', detail };
    }
  },
};
