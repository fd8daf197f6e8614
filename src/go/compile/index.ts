export {
  type CompiledLibrary,
  type CompiledProgram,
  compileLibrary,
  compileProgram,
  PROGRAM_UNIT,
} from './packages.ts';
export type { CompiledPackage, PackageSummary } from './unit.ts';
