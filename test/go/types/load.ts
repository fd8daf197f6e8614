import { openLibrary } from '../../../src/go/library.ts';
import { loadProgram, type Program } from '../../../src/go/program/index.ts';
import { packagePath } from '../../../src/paths.ts';

export const library = openLibrary(packagePath('dist/library'));

export const load = (source: string): Program => loadProgram({ source, mode: 'strict' }, library);
