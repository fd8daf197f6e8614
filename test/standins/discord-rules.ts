/** What Discord refuses in a request's body, including what its published schema lets through. */

import { checker } from './scene.ts';

interface Component {
  type: number;
  custom_id?: string;
  label?: string;
  value?: string;
  placeholder?: string;
  components?: Component[];
  component?: Component;
}

export interface MessageBody {
  content?: string;
  embeds?: { description?: string }[];
  components?: Component[];
  attachments?: { id: string; filename?: string; description?: string }[];
  allowed_mentions?: { parse?: string[] };
  flags?: number;
  nonce?: string;
  enforce_nonce?: boolean;
  message_reference?: { message_id: string };
}

export interface ModalBody {
  custom_id: string;
  title: string;
  components: Component[];
}

export interface CommandBody {
  type: number;
  name: string;
  description?: string;
  required?: boolean;
  autocomplete?: boolean;
  choices?: { name: string; value: string }[];
  options?: CommandBody[];
}

const MESSAGE_KEYS = [
  'content',
  'embeds',
  'components',
  'attachments',
  'allowed_mentions',
  'flags',
  'nonce',
  'enforce_nonce',
  'message_reference',
];

export function messageFaults(body: MessageBody, files: { data: { length: number } }[]): string[] {
  const { faults, expect, length, unique } = checker();
  const { content = '', embeds = [], components = [], attachments = [] } = body;
  for (const key of Object.keys(body)) expect(MESSAGE_KEYS.includes(key), `unknown key ${key}`);
  expect(content.trim() || embeds.length || files.length, 'the message is empty');
  expect(!/\\ud[89a-f]/.test(JSON.stringify(body).replaceAll('\\\\', '')), 'half of a surrogate pair');
  expect(body.allowed_mentions?.parse?.length === 0, 'mentions are not turned off');
  length('content', content, 0, 2000);
  length('nonce', body.nonce, 0, 25);
  length('embeds', embeds, 0, 10);
  for (const embed of embeds) length('an embed description', embed.description, 1, 4096);
  length('all embeds', embeds.map((embed) => embed.description).join(''), 0, 6000);
  length('rows', components, 0, 5);
  for (const row of components) length('a row', row.components, 1, 5);
  const buttons = components.flatMap((row) => row.components ?? []);
  for (const button of buttons) {
    length('a label', button.label?.trim(), 1, 80);
    length('a custom_id', button.custom_id, 1, 100);
  }
  unique(
    'custom_ids',
    buttons.map((button) => button.custom_id),
  );
  length('files', files, 0, 10);
  for (const file of files) length('a file', file.data, 0, 10 * 2 ** 20);
  for (const { id, description } of attachments) {
    expect(files[Number(id)], `attachment ${id} has no file`);
    length('an attachment description', description, 0, 1024);
  }
  return faults;
}

export function modalFaults(modal: ModalBody): string[] {
  const { faults, expect, length, unique } = checker();
  length('the title', modal.title, 1, 45);
  length('the custom_id', modal.custom_id, 1, 100);
  length('fields', modal.components, 1, 5);
  for (const { type, label, component } of modal.components) {
    expect(type === 18 && component?.type === 4, 'a field is not a text input in a label');
    length('a label', label, 1, 45);
    length('a value', component?.value, 0, 4000);
    length('a placeholder', component?.placeholder, 0, 100);
  }
  unique(
    'custom_ids',
    modal.components.map((label) => label.component?.custom_id),
  );
  return faults;
}

export function choiceFaults(choices: { name: string; value: string }[]): string[] {
  const { faults, length } = checker();
  length('choices', choices, 0, 25);
  for (const { name, value } of choices) {
    length("a choice's name", name, 1, 100);
    length("a choice's value", value, 1, 100);
  }
  return faults;
}

export function commandFaults(commands: CommandBody[]): string[] {
  const { faults, expect, length, unique } = checker();
  const check = ({ name, description = '', options = [], choices = [], autocomplete }: CommandBody): string => {
    expect(/^[a-z0-9_-]{1,32}$/.test(name), `bad name ${name}`);
    length(`the description of ${name}`, description, 1, 100);
    length(`the options of ${name}`, options, 0, 25);
    unique(
      `the options of ${name}`,
      options.map((option) => option.name),
    );
    expect(
      options.every((option, index) => !option.required || !index || options[index - 1].required),
      `${name} has a required option after an optional one`,
    );
    expect(!autocomplete || !choices.length, `${name} has both choices and autocomplete`);
    faults.push(...choiceFaults(choices));
    return (
      name + description + choices.map((choice) => choice.name + choice.value).join('') + options.map(check).join('')
    );
  };
  for (const command of commands) {
    if (command.type === 1) length('all text of a command', check(command), 1, 8000);
    else
      expect(command.name.length <= 32 && !command.description && !command.options, `bad context menu ${command.name}`);
  }
  return faults;
}
