/** Chooses what to tell a learner about one run. */
import type { Outcome } from '../../go/run.ts';
import { byId } from '../catalogue.ts';
import type { Catalogue } from '../model.ts';
import { explainCrash } from './crashes.ts';
import { type Finding, factOf, readFacts } from './finding.ts';
import { abandonedWork, explainDeadlock, stillBlocked } from './goroutines.ts';
import { explainLimit } from './limits.ts';
import { TRAPS } from './traps.ts';

export interface Note {
  lesson: string;
  /** Inline Markdown, like `text`. */
  title: string;
  text: string;
}

export interface Notes {
  /** At most two, best first. */
  notes: Note[];
  /** The lessons whose trap the program fell into. */
  warnings: string[];
}

const MAX_NOTES = 2;

export function chooseNotes(
  outcome: Pick<Outcome, 'status' | 'facts' | 'diagnostics'>,
  catalogue: Catalogue,
  _shownLately: readonly string[] = [],
): Notes {
  const { status, facts } = outcome;
  const crash = factOf(facts, 'panic') ?? factOf(facts, 'fatal-error');
  const stops = crash
    ? explainCrash(crash, facts)
    : status === 'deadlock'
      ? [explainDeadlock(facts).finding]
      : [explainLimit(outcome)];
  const findings = [...stops, abandonedWork(facts), ...readFacts(TRAPS, facts), stillBlocked(facts)].filter(
    (f): f is Finding => f !== null,
  );
  return {
    notes: findings.slice(0, MAX_NOTES).map(({ lesson, title, text }) => ({
      lesson,
      title: title ?? byId(catalogue.lessons, lesson)?.title ?? lesson,
      text,
    })),
    warnings: [...new Set(findings.filter(({ warns }) => warns).map(({ lesson }) => lesson))],
  };
}
