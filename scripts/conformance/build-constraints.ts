/** The tags that hold for the Go that we imitate. */
const holds = (tag: string): boolean => /^(?:linux|unix|amd64|gc|go1\.\d+)$/.test(tag);

/** Whether a file's `//go:build` line, if it has one, admits linux/amd64 without cgo. */
export function meetsBuildConstraint(source: string): boolean {
  const line = /^\/\/go:build (.*)/m.exec(source.split(/^package /m)[0])?.[1];
  if (!line) return true;
  const flat = (text: string): boolean =>
    text.split('||').some((all) =>
      all.split('&&').every((term) => {
        const tag = term.replace('!', '').trim();
        return (tag === 'TRUE' || holds(tag)) !== term.includes('!');
      }),
    );
  let text = line;
  while (/\([^()]*\)/.test(text)) text = text.replace(/\(([^()]*)\)/, (_, inner) => (flat(inner) ? 'TRUE' : 'FALSE'));
  return flat(text);
}
