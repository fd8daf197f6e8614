import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { packagePath } from '../src/paths.ts';
import { cataloguePath } from '../src/teach/catalogue.ts';
import { ContentError } from '../src/teach/content/document.ts';
import { compileCatalogue } from '../src/teach/content/folders.ts';

/** Writes the catalogue, or ends the build with the file and line of a malformed lesson or exercise. */
export function buildLessons(): void {
  try {
    const catalogue = compileCatalogue(packagePath());
    mkdirSync(dirname(cataloguePath()), { recursive: true });
    writeFileSync(cataloguePath(), JSON.stringify(catalogue));
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    console.error(error.message);
    process.exit(1);
  }
}
