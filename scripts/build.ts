import { buildCode, cacheBytecode } from './build-code.ts';
import { buildDocs } from './build-docs.ts';
import { buildLessons } from './build-lessons.ts';
import { buildLibrary } from './build-library.ts';
import { buildSeed } from './build-seed.ts';

await Promise.all([buildCode(), buildLessons(), buildLibrary(), buildSeed()]);
// A library that does not compile has been reported already.
if (!process.exitCode) buildDocs();
cacheBytecode();
