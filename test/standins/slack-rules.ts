/** What Slack refuses in a message or a modal. */

import { checker } from './scene.ts';

export interface Node {
  type: string;
  block_id?: string;
  action_id?: string;
  text?: string | { text: string };
  url?: string;
  elements?: Node[];
  alt_text?: string;
  slack_file?: { id: string };
  label?: { text: string };
  element?: { initial_value?: string };
}

export interface MessageBody {
  text?: string;
  blocks?: Node[];
}

export interface ViewBody {
  callback_id: string;
  private_metadata?: string;
  title: { text: string };
  submit?: { text: string };
  blocks: Node[];
}

export function textOf(node: Node): string {
  if (node.elements) return node.elements.map(textOf).join(node.type === 'rich_text' ? '\n' : '');
  return typeof node.text === 'object' ? node.text.text : (node.text ?? '');
}

/** Only the kinds of block that the bot uses are known; any other, such as a mention, is a fault. */
const CHILDREN: Record<string, string[]> = {
  message: ['rich_text', 'actions', 'image'],
  rich_text: ['rich_text_section', 'rich_text_preformatted'],
  rich_text_section: ['text', 'link'],
  rich_text_preformatted: ['text'],
  actions: ['button'],
};

export function messageFaults({ text = '', blocks = [] }: MessageBody): string[] {
  const { faults, expect, length, unique } = checker();
  const check = (node: Node, parent: string) => {
    expect(CHILDREN[parent]?.includes(node.type), `${node.type} in ${parent}`);
    if (node.type in CHILDREN)
      length(`the elements of ${node.type}`, node.elements, 1, node.type === 'actions' ? 25 : 5000);
    if (node.type === 'text') length('a text element', textOf(node), 1, 12_000);
    if (node.type === 'image') length('alt_text', node.alt_text, 1, 2000);
    if (node.type === 'actions')
      unique(
        'action_ids',
        (node.elements ?? []).map((button) => button.action_id),
      );
    if (node.type === 'button') {
      length("a button's text", textOf(node), 1, 75);
      length('an action_id', node.action_id, 1, 255);
    }
    for (const child of node.elements ?? []) check(child, node.type);
  };
  length('text', text.trim(), 1, 4000);
  expect(!/[<>]|&(?!(?:amp|lt|gt);)/.test(text), 'text is not escaped');
  expect(!/\\ud[89a-f]/.test(JSON.stringify([text, blocks]).replaceAll('\\\\', '')), 'half of a surrogate pair');
  length('blocks', blocks, 0, 50);
  length(
    'the text of all blocks',
    blocks
      .filter((block) => block.type === 'rich_text')
      .map(textOf)
      .join(''),
    0,
    13_000,
  );
  for (const block of blocks) check(block, 'message');
  return faults;
}

export function viewFaults(view: ViewBody): string[] {
  const { faults, length, unique } = checker();
  length('the title', view.title.text, 1, 24);
  length('the submit button', view.submit?.text, 1, 24);
  length('private_metadata', view.private_metadata, 0, 3000);
  length('blocks', view.blocks, 1, 100);
  unique(
    'block_ids',
    view.blocks.map((block) => block.block_id),
  );
  for (const { label, element } of view.blocks) {
    length('a label', label?.text, 1, 2000);
    length('an initial value', element?.initial_value, 0, 3000);
  }
  return faults;
}
