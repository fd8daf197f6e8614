/** Fetches an attached file, giving up as soon as it proves to be too large or not text. */

import { assertText, NotTextError, SNIFF_BYTES } from './decode.ts';
import { code, plain } from './markup.ts';
import { readFile } from './paste/index.ts';
import { type Reply, refusal } from './reply.ts';
import type { Snippet } from './request.ts';

export interface Attachment {
  name: string;
  /** As the platform states them. Neither is trusted. */
  size?: number;
  mediaType?: string;
  /** Throws an error whose message can be shown. */
  open(): Promise<AsyncIterable<Uint8Array>>;
}

const DOWNLOAD_TIMEOUT_MS = 10_000;

export async function download(
  url: string,
  headers: Record<string, string> = {},
): Promise<Response & { body: AsyncIterable<Uint8Array> }> {
  const response = await fetch(url, { headers, signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS) }).catch(() => {
    throw new Error('the download failed');
  });
  if (response.ok && response.body) return response as Response & { body: AsyncIterable<Uint8Array> };
  await response.body?.cancel();
  throw new Error(`the download answered ${response.status}`);
}

/** Whether a file is plainly not code, going by its name and stated type. */
export function isMedia({ name, mediaType = '' }: Attachment): boolean {
  if (/\.(?:go|txt)$/i.test(name)) return false;
  return (
    /^(?:image|audio|video|font)\/|^application\/(?:pdf|zip|gzip)/.test(mediaType) ||
    /\.(?:png|jpe?g|gif|webp|heic|pdf|zip|gz|exe|docx?|mp[34]|mov)$/i.test(name)
  );
}

export function tooLarge(what: string, maxBytes: number): Reply {
  const limit = maxBytes < 1024 ? `${maxBytes} bytes` : `${Math.floor(maxBytes / 1024)} KiB`;
  return {
    ...refusal(`${what} is too large`, `The limit is ${limit} of source. Send the part that matters.`),
    status: 'too-large',
  };
}

export async function readAttachment(file: Attachment, maxBytes: number): Promise<Snippet | Reply> {
  const name = code(file.name.slice(0, 100));
  if (isMedia(file)) return refusal(`${name} is not a text file`, 'Attach a `.go` or `.txt` file, or paste the code.');
  // UTF-16 takes two bytes for each one of source.
  const maxFileBytes = 2 * maxBytes + 2;
  if ((file.size ?? 0) > maxFileBytes) return tooLarge(name, maxBytes);
  try {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of await file.open()) {
      chunks.push(chunk);
      size += chunk.length;
      if (size >= SNIFF_BYTES && size - chunk.length < SNIFF_BYTES) assertText(Buffer.concat(chunks), file.name);
      if (size > maxFileBytes) return tooLarge(name, maxBytes);
    }
    const snippet = readFile(Buffer.concat(chunks), file.name);
    if (!snippet) return refusal(`${name} is empty`);
    return Buffer.byteLength(snippet.source) > maxBytes ? tooLarge(name, maxBytes) : snippet;
  } catch (error) {
    if (error instanceof NotTextError) return refusal(plain(error.message));
    return refusal(
      `${name} could not be read: ${plain((error as Error).message)}`,
      'Send it again, or paste the code.',
    );
  }
}
