import { buildCode } from './build-code.ts';
import { buildLessons } from './build-lessons.ts';
import { buildSeed } from './build-seed.ts';

await Promise.all([buildCode(), buildLessons(), buildSeed()]);
