import { type Context, report } from './context.ts';

function checkBodies(c: Context): void {
  for (const decl of c.check.files.flatMap((file) => file.decls)) {
    if (decl.kind === 'FuncDecl' && !decl.body)
      report(c, decl.receiver ? decl.pos + 5 : decl.name, 'missing-body', 'missing function body');
  }
}

/** What the compiler and the linker reject in a program whose types are sound. Each stage runs only if all is well so far. */
export function runLateChecks(c: Context): void {
  for (const stage of [checkBodies]) if (c.check.errors.length === 0) stage(c);
}
