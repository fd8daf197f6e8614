import { code, plain } from '../src/chat/markup.ts';
import { isKeyword } from '../src/chat/paste/sentences.ts';
import { type Block, type Reply, refusal } from '../src/chat/reply.ts';
import { completeDoc, type DocAnswer, lookupDoc } from '../src/go/docs.ts';
import { type Catalogue, findLesson } from '../src/teach/index.ts';
import { button, lessonButton } from './support/buttons.ts';
import { type Command, MAX_COMPLETIONS, PRIVATE_OPTION } from './support/command.ts';
import { excerpt, listed } from './support/wording.ts';

const MAX_MEMBERS = 70;
const MAX_OTHERS = 3;

export const doc: Command = {
  name: 'doc',
  aliases: ['docs'],
  summary: 'Look up a standard package, or a name in one',
  options: [
    {
      kind: 'text',
      name: 'name',
      help: 'Such as strings.Cut, time.Duration, slices or append',
      required: true,
      completes: true,
    },
    PRIVATE_OPTION,
  ],
  complete: (_, typed) => completeDoc(typed, MAX_COMPLETIONS).map((name) => ({ label: name, value: name })),

  answer({ request, catalogue }) {
    const { name } = request.options;
    if (isKeyword(name))
      return unknownReply(`${code(name)} is a keyword of the language, not a name in its library`, name, [], catalogue);
    const answer = lookupDoc(name);
    if (answer.kind === 'found') return foundReply(answer);
    if (answer.kind === 'unknown') {
      return unknownReply(`The standard library has no ${code(excerpt(name))}`, name, answer.suggestions, catalogue);
    }
    return {
      blocks: [
        {
          kind: 'status',
          tone: 'warning',
          text: `${code(answer.name)} is in Go's standard library, but does not run here`,
        },
        { kind: 'aside', text: link(answer.url) },
      ],
    };
  },
};

const link = (url: string) => `[${url}](${url})`;
const docButton = (name: string) => button(name, 'doc', { name });

function foundReply({ name, signature, doc, url, members, others }: Extract<DocAnswer, { kind: 'found' }>): Reply {
  const blocks: Block[] = [
    { kind: 'heading', text: plain(name) },
    { kind: 'code', text: signature },
  ];
  if (doc) blocks.push({ kind: 'prose', text: plain(doc) });
  if (members.length > 0) {
    const more = members.length > MAX_MEMBERS ? [`${members.length - MAX_MEMBERS} more`] : [];
    blocks.push({ kind: 'aside', text: `It has ${plain(listed([...members.slice(0, MAX_MEMBERS), ...more]))}.` });
  }
  return {
    blocks: [...blocks, { kind: 'aside', text: link(url) }],
    buttons: others.slice(0, MAX_OTHERS).map(docButton),
  };
}

/** Someone who looks up `defer` or `goroutines` wants the lesson. */
function unknownReply(cause: string, query: string, suggestions: string[], catalogue: Catalogue): Reply {
  const found = findLesson(catalogue, query);
  const lessons = found.kind === 'lesson' ? [found.lesson] : isKeyword(query) ? found.nearest.slice(0, 2) : [];
  const advice = [
    ...(suggestions.length > 0 ? [`Did you mean ${listed(suggestions.map(code), 'or')}?`] : []),
    ...lessons.map(({ title }) => `There is a lesson: “${title}”.`),
  ];
  return {
    ...refusal(cause, advice.join('\n') || 'Name a package, or a package and a name: `/go doc strings.Cut`.'),
    buttons: [...suggestions.map(docButton), ...lessons.map(({ id }) => lessonButton(id, `Lesson: ${id}`))],
  };
}
