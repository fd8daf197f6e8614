import { buildCode } from './build-code.ts';
import { buildLessons } from './build-lessons.ts';

await Promise.all([buildCode(), buildLessons()]);
