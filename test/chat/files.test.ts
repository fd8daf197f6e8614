import { describe, expect, test } from 'vitest';
import { type Attachment, readAttachment } from '../../src/chat/attachment.ts';
import { decodeText } from '../../src/chat/decode.ts';
import { blocksText } from '../../src/chat/fit.ts';
import { readFile } from '../../src/chat/paste/index.ts';

const TEXT = 'package main\r\n\r\nvar s = "café – 5 €"\r\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('decoding', () => {
  test.each<[string, Buffer]>([
    ['utf-8', Buffer.from(TEXT)],
    ['utf-8', Buffer.from(`\ufeff${TEXT}`)],
    ['utf-16le', utf16(TEXT)],
    ['utf-16le', utf16(`\ufeff${TEXT}`)],
    ['utf-16be', utf16(TEXT).swap16()],
    ['utf-16be', utf16(`\ufeff${TEXT}`).swap16()],
    ['windows-1252', Buffer.from(TEXT.replace('–', '\x96').replace('€', '\x80'), 'latin1')],
  ])('%s', (encoding, bytes) => expect(decodeText(bytes, 'a.go')).toEqual({ text: TEXT, encoding }));

  test.each<[string, Buffer]>([
    ['a.go is a PNG picture', Buffer.from('\x89PNG\r\n', 'latin1')],
    ['a.go is a binary file', Buffer.from(Array.from({ length: 256 }, (_, byte) => byte))],
    ['a.go is a binary file', Buffer.alloc(100)],
    ['a.go is UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])],
    ['ends in the middle of a character', utf16(TEXT).subarray(0, -1)],
    ['a.go has invalid UTF-8 on line 4', Buffer.concat([Buffer.from(TEXT), Buffer.from([0xff])])],
  ])('%s', (message, bytes) => expect(() => decodeText(bytes, 'a.go')).toThrow(message));
});

test('a whole Go file keeps its lines and its mistakes; a text file is read as a paste', () => {
  const file = '\n// a\npackage main\nwhy is this here?\n';
  expect(readFile(Buffer.from(file), 'a.go')).toEqual({ source: file, repairs: [], fileName: 'a.go' });
  expect(readFile(utf16('try:\n```go\nf()\n```'), 'a.txt')).toEqual({
    source: 'f()\n',
    repairs: ['read as UTF-16LE'],
    fileName: 'a.txt',
  });
});

test.each<[string, Partial<Attachment>, number, number]>([
  ['`a.png` is not a text file', { name: 'a.png' }, 97, 0],
  ['`a.go` is too large', { size: 1e9 }, 97, 0],
  ['`a.go` is too large', {}, 97, 5],
  ['a.go is a binary file', {}, 0, 1],
])('%s, before the download ends', async (cause, stated, byte, chunksRead) => {
  let read = 0;
  async function* endless() {
    while (++read) yield Buffer.alloc(4096, byte);
  }
  const result = await readAttachment({ name: 'a.go', open: async () => endless(), ...stated }, 8192);
  expect('blocks' in result && blocksText(result.blocks)).toContain(cause);
  expect(read).toBe(chunksRead);
});
