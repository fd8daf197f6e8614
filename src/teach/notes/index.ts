/** Chooses what to tell a learner about one run. */
import type { Diagnostic, Outcome } from '../../go/run.ts';
import { byId } from '../catalogue.ts';
import type { Catalogue } from '../model.ts';
import { conceptsIn } from './concepts.ts';
import { explainCrash } from './crashes.ts';
import { explainDiagnostic, firstMatch } from './errors/index.ts';
import { type Finding, factOf, readFacts, sentences } from './finding.ts';
import { abandonedWork, explainDeadlock } from './goroutines.ts';
import { explainLimit } from './limits.ts';
import { OTHER_MESSAGES } from './other-messages.ts';
import { readMessage } from './pasted.ts';
import { TRAPS } from './traps.ts';

export { isToolOutput } from './pasted.ts';

export interface Note {
  lesson: string;
  /** Inline Markdown, like `text`. */
  title: string;
  text: string;
  /** The line that it is about, or 0. */
  line: number;
}

export interface Notes {
  /** At most two, best first, and each for another lesson. */
  notes: Note[];
  /** The lessons whose trap the program fell into. */
  warnings: string[];
}

type Run = Pick<Outcome, 'status' | 'facts' | 'diagnostics'> & Partial<Pick<Outcome, 'vet'>>;

const MAX_NOTES = 2;

/** Traps that can keep a loop from ending, and are then what stopped the program. */
const ENDLESS_BY = ['switch', 'select', 'shadowing', 'integer-overflow', 'floats'];

function whatStopped(run: Run, traps: Finding[]): Finding[] {
  const { status, facts, diagnostics } = run;
  if (status === 'compile-error') {
    // A variable that another error names counts as unused only because of that error.
    const isEcho = ({ message }: Diagnostic) => {
      const [, name] = /^declared and not used: (\S+)$/.exec(message) ?? [];
      return diagnostics.some(
        (other) =>
          other.message !== message &&
          other.message.split(' ').includes(name) &&
          !/^undefined|not used/.test(other.message),
      );
    };
    return [...diagnostics.filter((d) => !isEcho(d)), ...diagnostics.filter(isEcho)].flatMap((diagnostic) => {
      const finding = explainDiagnostic(diagnostic);
      const where = diagnostics.length > 1 && diagnostic.line > 0 ? `Line ${diagnostic.line}: ` : '';
      return finding ? { ...finding, text: where + finding.text, line: diagnostic.line } : [];
    });
  }
  if (status === 'deadlock') return explainDeadlock(facts);
  const crash = status === 'panic' ? (factOf(facts, 'panic') ?? factOf(facts, 'fatal-error')) : undefined;
  if (crash) return explainCrash(crash, facts).map((finding) => ({ ...finding, line: crash.line }));
  const limit = explainLimit(run);
  return limit ? [...traps.filter(({ lesson, warns }) => warns && ENDLESS_BY.includes(lesson)), limit] : [];
}

/** `go vet` judges the text and not the run, so what it finds is explained and is no warning. */
const vetted = ({ vet = [] }: Run): Finding[] =>
  vet.flatMap(({ message, line }) => {
    const finding = firstMatch(OTHER_MESSAGES, message);
    return finding ? { ...finding, text: `Line ${line}: ${finding.text}`, line } : [];
  });

/** A trap's advice is for a mistake, and this may be none. */
const hedged = (finding: Finding): Finding =>
  finding.warns === false ? { ...finding, text: `${finding.text} If you meant it this way, change nothing.` } : finding;

/** The sentences say "a" before a name that they cannot know. */
const withArticles = (text: string): string => text.replace(/\b([aA]) (?=`[aeioAEIO])/g, '$1n ');

/** Only the first note adds what its lesson says in general. */
function asNotes(findings: Finding[], catalogue: Catalogue): Note[] {
  const distinct = findings.filter(({ lesson }, i) => findings.findIndex((other) => other.lesson === lesson) === i);
  return distinct.slice(0, MAX_NOTES).map(({ lesson, title, text, general, line = 0 }, i) => {
    const taught = byId(catalogue.lessons, lesson);
    return {
      lesson,
      line,
      title: title ?? taught?.title ?? lesson,
      text: sentences(withArticles(text), general && i === 0 && taught?.note),
    };
  });
}

/** `shownLately` holds back only notes on concepts: a mistake is pointed out every time. */
export function chooseNotes(run: Run, catalogue: Catalogue, shownLately: readonly string[] = []): Notes {
  const { status, facts } = run;
  const seen = [abandonedWork(facts) ?? [], readFacts(TRAPS, facts), vetted(run)].flat();
  const traps = [...seen.filter(({ warns }) => warns), ...seen.filter(({ warns }) => !warns).map(hedged)];
  const troubles = [...whatStopped(run, traps), ...traps];
  const warnings = [...new Set(troubles.filter(({ warns }) => warns).map(({ lesson }) => lesson))];
  // Beside a mistake, a remark on something else would only distract.
  const isCalm = status === 'ok' && warnings.length === 0;
  const concepts = isCalm
    ? conceptsIn(facts).filter(({ lesson, general }) => !general || !shownLately.includes(lesson))
    : [];
  return { notes: asNotes([...troubles, ...concepts], catalogue), warnings };
}

/** Notes on a compiler's or the runtime's message; none if it is not one that we know. */
export const explainMessage = (text: string, catalogue: Catalogue): Note[] => asNotes(readMessage(text), catalogue);
