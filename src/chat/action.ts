/** What a button or a form does. All of it is in the id that the platform hands back, so it survives a restart. */

export interface Action {
  command: string;
  options?: Record<string, string>;
}

/** Discord's limit on a `custom_id`, less room for the mark that keeps ids unique within a message. */
const MAX_ACTION_ID = 96;

/** `learn?topic=typed-nil`. Throws when it is too long: keep large values in the store and pass their key. */
export function actionId(action: Action): string {
  const query = new URLSearchParams(action.options).toString();
  const id = query ? `${action.command}?${query}` : action.command;
  if (id.length > MAX_ACTION_ID)
    throw new RangeError(`the id of a ${action.command} action has ${id.length} characters`);
  return id;
}

/** Platforms refuse two equal ids in one message, so a repeated one is marked with its position. */
export function uniqueActionIds(actions: readonly Action[]): string[] {
  const ids = actions.map(actionId);
  return ids.map((id, index) => (ids.indexOf(id) === index ? id : `${id}#${index}`));
}

export function parseActionId(id: string): Required<Action> {
  const [command = '', query = ''] = id.replace(/#\d+$/, '').split('?', 2);
  return { command, options: Object.fromEntries(new URLSearchParams(query)) };
}
