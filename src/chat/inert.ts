/**
 * The one place where text is made harmless. Renderers pass everything through here, our own words included, so that
 * nothing can ping anyone, close its block, unfurl a link or drive a terminal.
 */

/** Invisible, but enough to stop a platform from recognising what it stands in. */
const BREAK = '\u200b';

/** Control characters and overrides of text direction become visible. Line breaks and tabs stay. */
export function visible(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(/[^\P{Cc}\n\t]|[\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) => {
      const point = character.charCodeAt(0);
      if (point < 0x20) return String.fromCharCode(0x2400 + point);
      return point === 0x7f ? '␡' : `\\u${point.toString(16).padStart(4, '0')}`;
    });
}

function withoutPings(text: string): string {
  return text.replace(/@(?=everyone|here|channel)/gi, `@${BREAK}`);
}

function withoutLinks(text: string): string {
  return text.replace(/:(?=\/\/)|(?<=\bwww)(?=\.)/gi, `$&${BREAK}`);
}

/** Discord acts on mentions and invitations even inside code. */
function discordLiteral(text: string): string {
  return withoutPings(visible(text))
    .replace(/<(?=@[!&]?\d|#\d)/g, `<${BREAK}`)
    .replace(/(?<=discord(?:app)?)(?=\.(?:gg|com|gift|new)\b)/gi, BREAK);
}

export function discordText(text: string): string {
  return withoutLinks(discordLiteral(text))
    .replace(/[\\`*_~|<[\]]/g, '\\$&')
    .replaceAll('`', `\`${BREAK}`)
    .replace(/^([ \t]*)([>#-])/gm, '$1\\$2');
}

export function discordInlineCode(text: string): string {
  const inside = withoutLinks(discordLiteral(text)).replaceAll('\n', ' ');
  return inside.includes('`') ? `\`\` ${inside.replace(/`(?=`)/g, `\`${BREAK}`)} \`\`` : `\`${inside}\``;
}

export function discordCodeBlock(text: string, language = ''): string {
  const inside = discordLiteral(text).replace(/`{3,}/g, (run) => [...run].join(BREAK));
  return `\`\`\`${language}\n${inside.trim() ? inside : BREAK + inside}\n\`\`\``;
}

/** Angle brackets ask Discord for no preview. */
export function discordLink(label: string, url: string): string {
  return `[${discordText(label)}](<${discordLiteral(url).replace(/[`\\]/g, encodeURIComponent)}>)`;
}

/** For Slack's top-level `text`, the only part of our messages that it parses. Rich text needs only `visible`. */
export function slackText(text: string): string {
  return withoutLinks(withoutPings(visible(text)))
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

/** A name that is safe in a form upload and on any disk. */
export function fileName(name: string): string {
  return (
    name
      .replace(/[^\w.-]+/g, '_')
      .replace(/^\.+/, '')
      .slice(-80) || 'file'
  );
}
