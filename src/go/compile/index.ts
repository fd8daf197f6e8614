export {
  type CompiledLibrary,
  type CompiledProgram,
  compileLibrary,
  compileProgram,
  PROGRAM_UNIT,
} from './packages.ts';
export { type CompiledPackage, type PackageSummary, UnsupportedError } from './unit.ts';
