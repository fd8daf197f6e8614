import { walk } from '../../syntax/index.ts';
import type { SourceError } from '../../syntax/position.ts';
import type { Decl } from '../../syntax/tree.ts';
import { BudgetExceeded, withBudget } from '../budget.ts';
import { inReportOrder } from '../diagnostics.ts';
import type { CheckedPackage } from '../model.ts';
import { checkCopiedLocks } from './copied-locks.ts';
import { type Inspection, typeOf } from './inspection.ts';
import { checkLostCancel } from './lost-cancel.ts';
import { findPrinters } from './printers.ts';
import { checkPrintCall } from './printf.ts';
import { checkLateAdd, checkUnusedResult } from './statements.ts';
import { checkStructTags } from './struct-tags.ts';
import { checkUnreachable } from './unreachable.ts';

export type { VetCode } from './inspection.ts';

const BUDGET = 1_000_000;

function inspect(v: Inspection, decl: Decl, kindOf: ReturnType<typeof findPrinters>): void {
  walk(decl, (node) => {
    checkCopiedLocks(v, node);
    if (node.kind === 'Call') checkPrintCall(v, node, decl.kind === 'FuncDecl' ? decl : null, kindOf);
    else if (node.kind === 'ExprStmt') checkUnusedResult(v, node);
    else if (node.kind === 'CallStmt') checkLateAdd(v, node);
    else if (node.kind === 'StructType') {
      const struct = typeOf(v, node);
      if (struct.kind === 'struct') checkStructTags(v, struct);
    } else if ((node.kind === 'FuncDecl' || node.kind === 'FuncLit') && node.body) {
      checkUnreachable(v, node.body);
      checkLostCancel(v, node, node.body);
    }
    return true;
  });
}

/** What `go vet` would say of a package without errors, in source order. Each `code` is a `VetCode`. */
export function vet({ pkg, files, info }: CheckedPackage): SourceError[] {
  const warnings: SourceError[] = [];
  const v: Inspection = { pkg, files, info, warn: (pos, code, message) => warnings.push({ pos, code, message }) };
  try {
    withBudget(BUDGET, () => {
      const kindOf = findPrinters(v);
      for (const decl of files.flatMap((file) => file.decls)) inspect(v, decl, kindOf);
    });
  } catch (error) {
    // Warnings are advice: a program too tangled to inspect still runs.
    if (!(error instanceof BudgetExceeded || error instanceof RangeError)) throw error;
  }
  return inReportOrder(warnings);
}
