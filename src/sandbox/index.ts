export type { FormatResult, RunResult, Sandbox, SandboxOptions } from './contract.ts';
export { createSandbox } from './pool.ts';
