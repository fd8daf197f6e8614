import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { createSandbox } from '../../src/sandbox/index.ts';
import { encodeFrame, frameReader } from '../../src/sandbox/protocol.ts';

const open = (size: number) => createSandbox({ size, warmUp: false, limits: { ...DEFAULT_LIMITS, timeMs: 30_000 } });

test('an endless loop holds up no other process, and closing rejects it', async () => {
  const sandbox = open(2);
  const endless = expect(sandbox.run({ source: 'for {}', mode: 'fragment' })).rejects.toThrow('closed');
  const others = await Promise.all([1, 2, 3].map((n) => sandbox.run({ source: `print(${n})`, mode: 'fragment' })));
  expect(others.map(({ stderr }) => stderr)).toEqual(['1', '2', '3']);
  await sandbox.close();
  await endless;
  await expect(sandbox.format('x')).rejects.toThrow('closed');
});

test('output keeps its order and its bytes', async () => {
  const sandbox = open(1);
  const source =
    'os.Stdout.WriteString("\\xc3")\nos.Stdout.WriteString("\\xa9")\nprint("\\xff")\nio.Copy(os.Stdout, os.Stdin)';
  const result = await sandbox.run({ source, mode: 'fragment', stdin: '\x00\xfe' });
  await sandbox.close();
  expect(result.output).toEqual([
    { stream: 'stdout', bytes: '\xc3\xa9' },
    { stream: 'stderr', bytes: '\xff' },
    { stream: 'stdout', bytes: '\x00\xfe' },
  ]);
  expect([result.stdout, result.stderr]).toEqual(['é\0\ufffd', '\ufffd']);
});

test.each([1, 3, 7, 100])('frames survive being cut every %i bytes', (step) => {
  const bytes = Buffer.concat([encodeFrame('stdout', '\xff'), encodeFrame('stderr', ''), encodeFrame('json', '"é世"')]);
  const frames: string[][] = [];
  const read = frameReader(100, (channel, payload) => frames.push([channel, payload]));
  for (let at = 0; at < bytes.length; at += step) read(bytes.subarray(at, at + step));
  expect(frames).toEqual([
    ['stdout', '\xff'],
    ['stderr', ''],
    ['json', '"é世"'],
  ]);
});

test('what is no frame, or too long a one, is refused', () => {
  expect(() => frameReader(100, () => {})(Buffer.from('garbage'))).toThrow('malformed');
  expect(() => frameReader(10, () => {})(encodeFrame('json', 'x'.repeat(20)))).toThrow('malformed');
});
