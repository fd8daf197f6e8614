export type { FormatResult, RunResult, Sandbox, SandboxOptions } from './contract.ts';
