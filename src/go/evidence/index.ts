/** Neutral facts about the learner's program: some from its tree alone, some from watching it run. */
import type { Probe } from '../compile/probes.ts';
import type { Fact } from '../run.ts';
import { fileOf } from '../syntax/position.ts';
import type { CheckedPackage } from '../types/index.ts';
import { FEATURES } from './features/index.ts';
import { Plan } from './plan.ts';
import { aboutStop } from './stops.ts';
import { Survey, TooTangled } from './survey.ts';
import { overwritingAppends, twinAppends } from './traps/aliasing.ts';
import { addressedCopies, filledCopies, lostChanges } from './traps/copies.ts';
import { earlyArguments, idleRecovers, skippedDefers } from './traps/defers.ts';
import { droppedFractions } from './traps/division.ts';
import { floatsFromJson, skippedStringMethods, unwrittenFields } from './traps/dynamic-types.ts';
import { droppedErrors, flattenedErrors, missedErrors } from './traps/errors.ts';
import { nearMisses } from './traps/floats.ts';
import { goStatements, lockHolders } from './traps/goroutines.ts';
import { idleBreaks, sharedLoopVariables } from './traps/loops.ts';
import { firstMatches, mapOrder, mapTies } from './traps/map-order.ts';
import { narrowings, overflows } from './traps/overflow.ts';
import { droppedResults } from './traps/results.ts';
import { shadowedVariables } from './traps/shadows.ts';
import { changedArguments, reusedRows, sharedRows, sharedStores } from './traps/sharing.ts';
import { appendsAfterZeros, backwardCopies, deletionsInLoops, emptyCopies } from './traps/slices.ts';
import { bareDurations, indexesAsElements, numbersAsCharacters, unaddressedTargets } from './traps/slips.ts';
import { bytesAsCharacters } from './traps/text.ts';
import { typedNil } from './traps/typed-nil.ts';

const ANALYSES: ((survey: Survey, plan: Plan) => void)[] = [
  typedNil,
  overwritingAppends,
  twinAppends,
  sharedStores,
  changedArguments,
  reusedRows,
  earlyArguments,
  skippedDefers,
  idleRecovers,
  lockHolders,
  goStatements,
  lostChanges,
  addressedCopies,
  filledCopies,
  droppedResults,
  shadowedVariables,
  emptyCopies,
  backwardCopies,
  deletionsInLoops,
  appendsAfterZeros,
  sharedRows,
  droppedFractions,
  nearMisses,
  overflows,
  bytesAsCharacters,
  missedErrors,
  flattenedErrors,
  droppedErrors,
  floatsFromJson,
  skippedStringMethods,
  idleBreaks,
  mapOrder,
  mapTies,
  firstMatches,
  narrowings,
  unwrittenFields,
  sharedLoopVariables,
  numbersAsCharacters,
  bareDurations,
  unaddressedTargets,
  indexesAsElements,
  ...FEATURES,
];

export interface Evidence {
  probes(): Probe[];
  /** All facts, given those that the run reported: first what happened, in order, and then what the program has. */
  conclude(reported: Fact[]): Fact[];
}

/** Notes are advice: a program runs even if it is too tangled to analyse, or shows up a fault in an analysis. */
function attempt<T>(plan: Plan, analyse: () => T): T | undefined {
  try {
    return analyse();
  } catch (error) {
    const isOverBudget = error instanceof TooTangled || error instanceof RangeError;
    if (!isOverBudget) plan.facts.push({ kind: 'analysis-failed', line: 0, details: { error: String(error) } });
    return undefined;
  }
}

/** A sighting has the values, its suspect the names, and the suspect that it blames the origin. */
function resolve({ details }: Fact, suspects: Fact[]): Fact {
  const { suspect, cause, file: _, ...values } = details;
  const fact = suspects[Number(suspect)];
  const origin = cause === undefined ? undefined : suspects[Number(cause)];
  return {
    ...fact,
    details: { ...(origin && { ...origin.details, originLine: origin.line }), ...fact.details, ...values },
  };
}

export function examine(packages: CheckedPackage[], fileNames: string[]): Evidence {
  const plan = new Plan(fileNames);
  const surveys = new Map<number, Survey>();
  for (const checked of packages.toReversed()) {
    const survey = attempt(plan, () => new Survey(checked));
    if (!survey) continue;
    for (const file of checked.files) if (!surveys.has(fileOf(file.pos))) surveys.set(fileOf(file.pos), survey);
    for (const analyse of ANALYSES) {
      survey.renew();
      attempt(plan, () => analyse(survey, plan));
    }
  }

  function complete(fact: Fact): Fact {
    if (fact.kind === 'sighting') return resolve(fact, plan.suspects);
    const file = fileNames.indexOf(String(fact.details.file));
    const survey = surveys.get(file);
    survey?.renew();
    return { ...fact, details: { ...fact.details, ...(survey && attempt(plan, () => aboutStop(survey, fact, file))) } };
  }

  /** A file's name is worth saying only beside others. */
  function located(fact: Fact): Fact {
    const { file: _, ...details } = fact.details;
    return fileNames.length > 1 ? fact : { ...fact, details };
  }

  return {
    probes: () => [plan.probe()],
    conclude: (reported) => [...reported.map(complete), ...plan.facts].map(located),
  };
}
