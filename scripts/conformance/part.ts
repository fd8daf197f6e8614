/** One kind of comparison with the installed Go. To add one, write a `Part` and list it in index.ts. */

export interface CaseResult {
  /** Without spaces; unique in its part. */
  name: string;
  /** The row of the summary that counts it. */
  group: string;
  verdict: 'pass' | 'fail' | 'skip';
  /** Why it failed or was skipped. */
  detail: string;
}

export interface Part {
  /** Also the name of its file in known-failures/. */
  name: string;
  /** Yields a result for each case whose name is `wanted`. */
  run(wanted: (name: string) => boolean): AsyncIterable<CaseResult>;
}
