import type { Plan } from '../plan.ts';
import type { Survey } from '../survey.ts';
import { BASICS } from './basics.ts';
import { CONTROL } from './control.ts';
import { DATA } from './data.ts';
import { INTERFACES } from './interfaces.ts';

/** One analysis for each feature of the language or the library: it states the first place where the program has it. */
export const FEATURES = Object.entries({ ...BASICS, ...DATA, ...INTERFACES, ...CONTROL }).map(
  ([kind, find]) =>
    (s: Survey, plan: Plan) => {
      const found = find(s);
      if (found) plan.state(kind, ...found);
    },
);
