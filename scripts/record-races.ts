/** `npm run record:races` */
import { writeFileSync } from 'node:fs';
import { racePrograms, racesWithGo, VERDICTS_FILE } from './oracle/race-verdicts.ts';

const verdicts: Record<string, boolean> = {};
for (const { name, source } of racePrograms()) verdicts[name] = await racesWithGo(source);
writeFileSync(VERDICTS_FILE, `${JSON.stringify(verdicts, null, 2)}\n`);
