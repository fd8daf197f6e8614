import type { Choice, Lesson, Link, Question, Sample, Tip, TrackId } from '../model.ts';
import {
  allowSections,
  codeOf,
  type Document,
  fail,
  itemsOf,
  lessonIdsOf,
  outputOf,
  proseOf,
  type Section,
  sectionOf,
} from './document.ts';
import { asChoice } from './transcript.ts';

/** Discord allows 2,000 characters; the rest is for fences, labels and the related lessons. */
const MESSAGE_BUDGET = 1800;

export interface Place {
  id: string;
  track: TrackId;
}

export function checkFits(section: Section, parts: string[]): void {
  const excess = parts.join('\n').length - MESSAGE_BUDGET;
  if (excess > 0) fail(section, `this is ${excess} characters too long for one chat message`);
}

export function readLesson(
  document: Document,
  { id, track }: Place,
  lessonIds: ReadonlySet<string>,
): { lesson: Lesson; questions: Question[]; tips: Tip[] } {
  allowSections(
    document,
    ['Asked as', 'Note', 'Explanation', 'Credit', 'Further reading'],
    ['Example', 'Quiz N', 'Tip N'],
  );
  const section = (heading: string) => sectionOf(document, heading);
  const lesson: Lesson = {
    id,
    track,
    title: document.head.heading,
    asks: itemsOf(section('Asked as'), 3).map(({ text }) => text),
    note: noteOf(section('Note')),
    explanation: proseOf(section('Explanation')),
    example: sampleOf(section('Example')),
    related: lessonIdsOf(document, 'Related', lessonIds),
    credit: proseOf(section('Credit')),
    reading: linksOf(section('Further reading')),
  };
  checkFits(section('Explanation'), [
    lesson.title,
    lesson.explanation,
    lesson.example.code,
    lesson.example.output,
    lesson.credit,
    ...lesson.reading.flatMap(({ title, url }) => [title, url]),
  ]);

  const numbered = <T>(name: string, letter: string, read: (section: Section) => T) => {
    const sections = document.sections.filter(({ heading }) => heading.startsWith(`${name} `));
    if (sections.length < 2) fail(document.head, `a lesson needs at least "## ${name} 1" and "## ${name} 2"`);
    return sections.map((each) => ({
      id: `${id}.${letter}${each.heading.slice(name.length + 1)}`,
      lesson: id,
      track,
      ...read(each),
    }));
  };
  return { lesson, questions: numbered('Quiz', 'q', questionOf), tips: numbered('Tip', 't', tipOf) };
}

function sampleOf(section: Section): Sample {
  return { code: codeOf(section).text, output: outputOf(section).text };
}

function noteOf(section: Section): string {
  const note = proseOf(section);
  const sentences = note.replace(/`[^`]*`/g, 'code').match(/[.?!]"?(?=\s|$)/g)?.length ?? 0;
  return sentences === 2 || sentences === 3
    ? note
    : fail(section, `a note has two or three sentences, not ${sentences}`);
}

function linksOf(section: Section): Link[] {
  return itemsOf(section, 1).map(({ text, line }) => {
    const [, title, url] =
      /^\[(.+)\]\((https:\/\/\S+)\)$/.exec(text) ?? fail(section, 'write a link as [title](https://address)', line);
    return { title, url };
  });
}

function tipOf(section: Section): Sample & { text: string } {
  const tip = { text: proseOf(section), ...sampleOf(section) };
  checkFits(section, Object.values(tip));
  return tip;
}

function questionOf(section: Section): Sample & Pick<Question, 'prompt' | 'right' | 'wrong'> {
  const sample = sampleOf(section);
  const [prompt, reason, ...extra] = section.prose.filter(({ kind }) => kind === 'paragraph');
  if (!reason || extra.length > 0) {
    fail(section, 'a quiz has two paragraphs: the question, and the reason for the right answer', extra[0]?.line);
  }
  const right = { text: asChoice(sample.output), reason: reason.text };
  const wrong: Choice[] = [];
  for (const item of section.prose.filter(({ kind }) => kind === 'item')) {
    const [, text, why] =
      /^((?:`[^`]*`|[^`:])+): (.+)$/.exec(item.text) ??
      fail(section, 'write a wrong choice as "- choice: why it is wrong"', item.line);
    if (text === right.text) fail(section, `${text} is listed as wrong, but it is what go gives`, item.line);
    if (wrong.some((other) => other.text === text)) fail(section, `${text} is listed twice`, item.line);
    wrong.push({ text, reason: why });
  }
  if (wrong.length < 2 || wrong.length > 3) fail(section, 'a quiz needs two or three wrong choices');
  checkFits(section, [prompt.text, sample.code, ...[right, ...wrong].flatMap(({ text, reason }) => [text, reason])]);
  return { ...sample, prompt: prompt.text, right, wrong };
}
