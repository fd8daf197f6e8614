import { onTopic } from './catalogue.ts';
import type { Catalogue, Choice, Question, Topic } from './model.ts';
import { isDue, type Progress } from './progress.ts';
import { shuffled } from './shuffle.ts';

/**
 * Missed questions that are due, then new ones on lessons already read, then other new ones in teaching order, then
 * whichever was answered longest ago.
 */
export function chooseQuestion(
  catalogue: Catalogue,
  progress: Progress,
  topic: Topic,
  now: number,
): Question | undefined {
  const questions = catalogue.questions
    .filter((question) => onTopic(question, topic))
    .sort((a, b) => (progress.answered[a.id]?.at ?? 0) - (progress.answered[b.id]?.at ?? 0));
  return (
    questions.find(({ id }) => isDue(progress, id, now)) ??
    questions.find(({ id, lesson }) => !progress.answered[id] && progress.read.includes(lesson)) ??
    questions[0]
  );
}

/** The choices in the order to show. A button need carry only the question's id, the seed and an index. */
export function arrangeChoices(question: Question, seed: number): Choice[] {
  return shuffled([question.right, ...question.wrong], `${question.id} ${seed}`, ({ text }) => text);
}

export interface Grade {
  correct: boolean;
  picked: Choice;
  right: Choice;
}

/** Undefined if the question has no such choice. */
export function gradeAnswer(question: Question, seed: number, index: number): Grade | undefined {
  const picked = arrangeChoices(question, seed)[index];
  return picked && { correct: picked === question.right, picked, right: question.right };
}
