import type { Comment, File } from '../syntax/tree.ts';
import { type Context, report } from './context.ts';

const FUNCTION_DIRECTIVES = new Set([
  'noescape',
  'noinline',
  'nointerface',
  'norace',
  'nosplit',
  'nocheckptr',
  'uintptrescapes',
]);
const RUNTIME_DIRECTIVES = new Set(['nowritebarrier', 'nowritebarrierrec', 'yeswritebarrierrec', 'systemstack']);
const MISPLACED = 'misplaced compiler directive';

/** `next` is the first declaration that ends after the comment. */
function whyInvalid(
  file: File,
  comment: Comment,
  name: string,
  next: File['decls'][number] | undefined,
): string | null {
  const inHeader = comment.pos < (file.imports.at(-1) ?? file.packageName).pos;
  const precedes = next && !inHeader && comment.pos < next.pos ? next.kind : null;
  if (name === 'build') return comment.pos < file.packageName.pos ? null : MISPLACED;
  if (RUNTIME_DIRECTIVES.has(name)) return `//go:${name} only allowed in runtime`;
  if (FUNCTION_DIRECTIVES.has(name)) return precedes === 'FuncDecl' ? null : MISPLACED;
  if (name !== 'embed') return null;
  if (!file.imports.some(({ path }) => path.value === 'embed')) {
    return 'go:embed requires import "embed" (or import _ "embed", if package is not used)';
  }
  return next?.kind === 'FuncDecl' && !precedes ? 'go:embed cannot apply to var inside func' : null;
}

/** Comments such as `//go:noinline` have no effect here, but the compiler rejects one in the wrong place. */
export function checkDirectives(c: Context): void {
  for (const file of c.check.files) {
    let next = 0;
    for (const comment of file.comments) {
      const name = /^\/\/go:(\w+)/.exec(comment.text)?.[1];
      if (!name || (RUNTIME_DIRECTIVES.has(name) && c.check.pkg.path === 'runtime')) continue;
      while (next < file.decls.length && file.decls[next].end <= comment.pos) next++;
      const reason = whyInvalid(file, comment, name, file.decls[next]);
      if (reason) report(c, comment.pos + '//'.length, 'misplaced-directive', reason);
    }
  }
}
