export interface Word {
  text: string;
  line: number;
}

/** Case, punctuation and line breaks are ignored, so that none of them can disguise a borrowed sentence. */
export function wordsOf(text: string): Word[] {
  return text.split('\n').flatMap((content, index) => {
    const words =
      content
        .toLowerCase()
        .replace(/['’]/g, '')
        .match(/[\p{L}\p{N}]+/gu) ?? [];
    return words.map((word) => ({ text: word, line: index + 1 }));
  });
}

/** Every run of `length` words, with the line on which it starts. */
export function runsOf(words: Word[], length: number): Word[] {
  return words.slice(0, Math.max(0, words.length - length + 1)).map(({ line }, start) => ({
    line,
    text: words
      .slice(start, start + length)
      .map(({ text }) => text)
      .join(' '),
  }));
}

/** A lesson without its code blocks, and without its credit, which must repeat a source's title. Lines stay put. */
export function proseOnly(markdown: string): string {
  const blank = (text: string) => text.replace(/[^\n]/g, '');
  return markdown.replace(/^```[\s\S]*?^```/gm, blank).replace(/^## Credit\s+.+(?:\r?\n.+)*/m, blank);
}
