/** The small part of Markdown that lessons and exercises are written in, with a line number on everything. */

export class ContentError extends Error {
  constructor(file: string, line: number, problem: string) {
    super(`${file}:${line}: ${problem}`);
  }
}

export interface Text {
  text: string;
  line: number;
}

/** `line` and `endLine` are those of the fences. */
export interface Block extends Text {
  language: string;
  endLine: number;
}

export interface Section {
  file: string;
  heading: string;
  line: number;
  /** Paragraphs and list items, with wrapped lines joined. */
  prose: (Text & { kind: 'paragraph' | 'item' })[];
  blocks: Block[];
}

export interface Document {
  /** The title, and the list of fields under it. */
  head: Section;
  sections: Section[];
}

export function fail(section: Section, problem: string, line = section.line): never {
  throw new ContentError(section.file, line, problem);
}

export function splitLines(text: string): string[] {
  return text.replace(/^\uFEFF/, '').split(/\r?\n/);
}

export function parseDocument(file: string, text: string): Document {
  const lines = splitLines(text);
  const open = (heading: string, line: number): Section => ({
    file,
    heading: heading.trim(),
    line,
    prose: [],
    blocks: [],
  });
  if (!/^# +\S/.test(lines[0])) throw new ContentError(file, 1, 'the first line must be the title: "# Title"');

  const head = open(lines[0].slice(2), 1);
  const sections: Section[] = [];
  for (let index = 1, wrapping = false; index < lines.length; index++) {
    const section = sections.at(-1) ?? head;
    const content = lines[index].trim();
    const line = index + 1;
    const last = section.prose.at(-1);
    const mayWrap = wrapping;
    wrapping = false;
    if (content.startsWith('```')) {
      const end = lines.findIndex((other, at) => at > index && other.trim().startsWith('```'));
      if (end < 0 || lines[end].trim() !== '```') fail(section, 'this code block is not closed with ```', line);
      const body = lines.slice(line, end).join('\n');
      section.blocks.push({ language: content.slice(3).trim(), text: body, line, endLine: end + 1 });
      index = end;
    } else if (content.startsWith('## ')) {
      const next = open(content.slice(3), line);
      if (sections.some(({ heading }) => heading === next.heading)) fail(next, `"${next.heading}" appears twice`);
      sections.push(next);
    } else if (content !== '') {
      if (/^[-*] /.test(content)) section.prose.push({ kind: 'item', text: content.slice(2).trim(), line });
      else if (mayWrap && last) last.text += ` ${content}`;
      else section.prose.push({ kind: 'paragraph', text: content, line });
      wrapping = true;
    }
  }
  for (const section of [head, ...sections]) {
    const unpaired = section.prose.find(({ text }) => text.split('`').length % 2 === 0);
    if (unpaired) fail(section, 'a ` here has no partner', unpaired.line);
  }
  return { head, sections };
}

/** Rejects unknown headings and stray code blocks, so that a slip cannot silently drop text. */
export function allowSections({ head, sections }: Document, prose: string[], withCode: string[]): void {
  for (const section of [head, ...sections]) {
    const name = section.heading.replace(/ \d+$/, ' N');
    if (section !== head && withCode.includes(name)) continue;
    if (section !== head && !prose.includes(name)) {
      fail(section, `unknown section "${section.heading}"; expected one of: ${[...prose, ...withCode].join(', ')}`);
    }
    if (section.blocks.length > 0) fail(section, 'a code block does not belong here', section.blocks[0].line);
  }
}

export function sectionOf({ head, sections }: Document, heading: string): Section {
  return (
    sections.find((section) => section.heading === heading) ?? fail(head, `the section "## ${heading}" is missing`)
  );
}

export function fieldOf({ head }: Document, name: string): Text {
  const field = head.prose.find(({ text }) => text.startsWith(`${name}:`));
  if (!field) fail(head, `"- ${name}: ..." is missing under the title`);
  return { text: field.text.slice(name.length + 1).trim(), line: field.line };
}

export function orderOf(document: Document): number {
  const { text, line } = fieldOf(document, 'Order');
  return /^\d+$/.test(text) ? Number(text) : fail(document.head, `Order must be a whole number, not "${text}"`, line);
}

export function lessonIdsOf(document: Document, name: string, known: ReadonlySet<string>): string[] {
  const { text, line } = fieldOf(document, name);
  const ids = text.split(',').map((id) => id.trim());
  const unknown = ids.find((id) => !known.has(id));
  return unknown === undefined ? ids : fail(document.head, `there is no lesson "${unknown}"`, line);
}

/** The section's text as chat Markdown. */
export function proseOf(section: Section): string {
  if (section.prose.length === 0) fail(section, `"${section.heading}" has no text`);
  return section.prose
    .map(({ kind, text }, index) => {
      if (kind === 'paragraph') return `\n\n${text}`;
      return `${section.prose[index - 1]?.kind === 'item' ? '\n' : '\n\n'}- ${text}`;
    })
    .join('')
    .trim();
}

export function itemsOf(section: Section, atLeast: number): Text[] {
  const stray = section.prose.find(({ kind }) => kind !== 'item');
  if (stray) fail(section, 'each line here must start with "- "', stray.line);
  if (section.prose.length < atLeast) fail(section, `"${section.heading}" needs at least ${atLeast} in its list`);
  return section.prose;
}

export function codeOf(section: Section): Block {
  const [code, ...rest] = section.blocks;
  if (code?.language !== 'go' || code.text.trim() === '') fail(section, `"${section.heading}" needs a \`\`\`go block`);
  const stray = rest.find(({ language }, index) => index > 0 || language !== 'output');
  if (stray) fail(section, 'only one ```output block may follow the code', stray.line);
  return code;
}

export function outputOf(section: Section): Block {
  codeOf(section);
  return section.blocks[1] ?? fail(section, 'no output is recorded here; run "npm run record:lessons"');
}
