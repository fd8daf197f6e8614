export { SYNTAX_CODES, type SyntaxCode } from './codes.ts';
export { displayName, type ParsedFile, type ParsedFragment, parseFile, parseFragment } from './file.ts';
export { utf8Bytes } from './literals.ts';
export { exprString } from './print.ts';
export { forEachChild, unparen, walk } from './walk.ts';
