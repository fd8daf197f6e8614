export { type Theme, toPng } from './render.ts';
export { type Picture, type TracedRun, traceProgram } from './run.ts';
export { chooseView, lengthOf, openingOf, pictureOf, VIEWS, type View } from './views.ts';
