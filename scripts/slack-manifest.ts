/** Writes the Slack app's manifest from the command list. A test fails while the file is out of date. */

import { writeFileSync } from 'node:fs';
import { commands } from '../commands/index.ts';
import { slackManifest } from '../src/adapters/slack/manifest.ts';
import { packagePath } from '../src/paths.ts';

writeFileSync(packagePath('docs', 'slack-manifest.json'), `${JSON.stringify(slackManifest(commands), null, 2)}\n`);
