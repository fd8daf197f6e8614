import { fileOf, lineOf } from '../../src/go/syntax/position.ts';
import { checkInstalled, listInstalled } from './installed-packages.ts';
import type { Part } from './part.ts';

/** The checker must accept every package of the installed standard library, as built without cgo. */
export const falseAlarms: Part = {
  name: 'std',
  async *run(wanted) {
    for (const name of [...listInstalled().keys()].filter(wanted)) {
      const { files = [], errors = [] } = checkInstalled(name) ?? {};
      const detail = errors.slice(0, 3).map(({ pos, message }) => `${files[fileOf(pos)]}:${lineOf(pos)}: ${message}`);
      yield { name, group: 'packages', verdict: errors.length === 0 ? 'pass' : 'fail', detail: detail.join('\n') };
    }
  },
};
