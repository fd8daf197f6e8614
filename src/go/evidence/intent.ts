/**
 * Some correct code does just what a trap does, and only its words tell the two apart. Words may turn a warning into a
 * plain note. They never raise a note, and never hide one.
 */
import type * as tree from '../syntax/tree.ts';
import { functionName, statementOf } from './questions.ts';
import type { Survey } from './survey.ts';

const wordsIn = (text: string): string[] => text.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];

/** Whether a whole word fits, among the names and texts of the statement around `node` and the name of its function. */
export function speaksOf(s: Survey, node: tree.Node, word: RegExp): boolean {
  const statement = node.kind === 'OpAssign' ? node : statementOf(s, node);
  const root = statement && !('body' in statement || 'clauses' in statement) ? statement : (s.parent(node) ?? node);
  const texts = [
    functionName(s.functionOf(node)),
    ...s.all('Ident', root).map(({ name }) => name),
    ...s.all('BasicLit', root).map(({ value }) => value),
  ];
  return texts.flatMap(wordsIn).some((found) => word.test(found.toLowerCase()));
}
