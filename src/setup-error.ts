/** Something that the operator must fix. Its message is one line that says what, and is shown without a stack. */
export class SetupError extends Error {}

export function messageOf(error: unknown): string {
  // A refused connection to a name with several addresses is an AggregateError with no message of its own.
  if (error instanceof AggregateError && error.message === '') return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
