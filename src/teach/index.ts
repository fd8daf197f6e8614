export { byId, findTrack, lessonAfter, lessonsOfTrack, loadCatalogue } from './catalogue.ts';
export * from './exercises.ts';
export { type Attempt, buildAttempt } from './harness.ts';
export * from './model.ts';
export * from './notes/index.ts';
export * from './progress.ts';
export * from './quiz.ts';
export * from './search.ts';
export * from './tips.ts';
