/** What the tutor teaches from. Prose fields are inline Markdown; Go source and output are plain text. */

export const TRACKS = [
  { id: 'basics', title: 'Basics', summary: 'Programs, variables, control flow and functions' },
  { id: 'data', title: 'Data', summary: 'Slices, maps, pointers, structs and numbers' },
  { id: 'interfaces', title: 'Interfaces', summary: 'Behaviour, any, assertions and generics' },
  { id: 'design', title: 'Design', summary: 'Shaping packages and testing them' },
  { id: 'errors', title: 'Errors', summary: 'Error values, defer, panic and recover' },
  { id: 'concurrency', title: 'Concurrency', summary: 'Goroutines, channels, locks and contexts' },
] as const;

export type Track = (typeof TRACKS)[number];
export type TrackId = Track['id'];

/** A program, to be run in `fragment` mode, with the transcript recorded from the real `go`. */
export interface Sample {
  code: string;
  output: string;
}

export interface Link {
  title: string;
  url: string;
}

export interface Lesson {
  id: string;
  track: TrackId;
  title: string;
  /** How learners put the question that this lesson answers. */
  asks: string[];
  note: string;
  explanation: string;
  example: Sample;
  related: string[];
  credit: string;
  reading: Link[];
}

export interface Choice {
  text: string;
  reason: string;
}

export interface Question extends Sample {
  /** `typed-nil.q1` */
  id: string;
  lesson: string;
  track: TrackId;
  prompt: string;
  right: Choice;
  wrong: Choice[];
}

export interface Tip extends Sample {
  /** `typed-nil.t1` */
  id: string;
  lesson: string;
  track: TrackId;
  text: string;
}

export interface TestCase {
  /** Statements, if any, and then on the last line the expression to look at. */
  code: string;
  /** What the solution gave under the real `go`. */
  want: string;
}

export interface Exercise {
  id: string;
  track: TrackId;
  title: string;
  /** The lessons that it practises, the main one first. */
  lessons: string[];
  task: string;
  starter: string;
  hints: string[];
  solution: string;
  cases: TestCase[];
}

/** Every list is in teaching order. */
export interface Catalogue {
  lessons: Lesson[];
  questions: Question[];
  tips: Tip[];
  exercises: Exercise[];
}

/** Narrows a choice to one track or one lesson; empty means everything. */
export interface Topic {
  track?: TrackId;
  lesson?: string;
}
