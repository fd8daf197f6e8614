/** Seeded programs that tangle memory, deferred calls and goroutines. All compile; some panic or deadlock. */
import { createDice } from '../../scripts/fuzz/dice.ts';

const TYPES = `type Point struct{ X, Y int }
type NodeWithARatherLongNameForAType struct {
	Label string
	Next, Other *NodeWithARatherLongNameForAType
	Corner Point
	Anything any
	Items []int
}
type N = NodeWithARatherLongNameForAType
`;

export function tangledMemory(seed: number): string {
  const dice = createDice(seed);
  const n = () => dice.below(3);
  const size = () => dice.pick([0, 1, 3, 7, 12, 5000]);
  const text = () => JSON.stringify(dice.pick(['', 'a', 'two words', '世界 😀', '<&>', 'long '.repeat(20)]));
  const number = () => dice.pick(['1', '-70', '123456789012345678']);
  const anything = () =>
    dice.pick([number(), text(), `s${n()}`, `p${n()}`, `*p${n()}`, 'm', 'grid', 'f', 'ch', 'nil', '&q']);
  const statements = [
    () => `s${n()} = append(s${n()}, ${number()})`,
    () => `s${n()} = make([]int, ${size()}, 5001)`,
    () => `s${n()} = grid[${n()}][${n()}:]`,
    () => `s${n()} = part(s${n()})`,
    () => `p${n()} = &N{Label: ${text()}, Next: p${n()}}`,
    () => `p${n()}.${dice.pick(['Next', 'Other'])} = p${n()}`,
    () => `p${n()}.Items = s${n()}`,
    () => `p${n()}.Anything = ${anything()}`,
    () => `q = ${dice.pick([`&p${n()}.Corner.Y`, `&grid[${n()}][${n()}]`, 'new(int)', `&points[${n()}].X`])}`,
    () => `m[${text()}] = ${anything()}`,
    () => `rows = append(rows, s${n()}, s${n()})`,
    () => `p${n()} = &nodes[${n()}]`,
    () => `f = func() { *q++; s${n()} = nil }`,
    () => `select { case ch <- ${anything()}: default: }`,
    () => `defer fmt.Sprint(${anything()}, ${anything()})`,
    () => `deep(${size() % 9}, p${n()})`,
  ];
  const body = Array.from({ length: 30 }, () => dice.pick(statements)());
  return `${TYPES}
var grid [3][4]int
func part(s []int) []int { return s[len(s)/3 : len(s)/2] }
func deep(n int, p *N) { defer func() {}(); if n > 0 { deep(n-1, p.Next) } }
func main() {
	var s0, s1, s2 []int
	var rows [][]int
	p0, p1, p2 := &N{}, &N{}, &N{}
	points, nodes := make([]Point, 3), make([]N, ${dice.pick([3, 40])})
	q, m, f, ch := new(int), map[string]any{}, func() {}, make(chan any, ${dice.pick([0, 2, 50])})
	${body.join('\n\t')}
	_ = []any{s0, s1, s2, rows, p0, p1, p2, points, nodes, q, m, f, ch}
}`;
}

export function tangledGoroutines(seed: number): string {
  const dice = createDice(seed);
  const channel = () => dice.pick(['a', 'b', 'aChannelWithARatherLongName']);
  const actions = [
    () => `${channel()} <- ${dice.pick(['1', '"a fairly long piece of text, 世界"', '[]int{1, 2}'])}`,
    () => `select { case <-${channel()}: case ${channel()} <- 2: case <-time.After(time.Second): }`,
    () => `select { case <-${channel()}: default: }`,
    () => `fmt.Println(<-${channel()})`,
    () => 'mu.Lock(); runtime.Gosched(); mu.Unlock()',
    () => 'mu.RLock(); time.Sleep(time.Millisecond); mu.RUnlock()',
    () => `time.Sleep(${dice.below(3)} * time.Hour)`,
    () => `for k := range map[int]int{1: 1, 2: 2, 3: 3} { fmt.Println(k, rand.Intn(100)) }`,
  ];
  const some = () => Array.from({ length: 1 + dice.below(4) }, () => dice.pick(actions)()).join('\n');
  const starts = Array.from({ length: 1 + dice.below(4) }, () => {
    return `for range ${dice.pick([1, 1, 2, 9, 150])} { wg.Go(func() {\n${some()}\n}) }`;
  });
  return `a, b, aChannelWithARatherLongName := make(chan any), make(chan any, 2), make(chan any, 500)
var mu sync.RWMutex
var wg sync.WaitGroup
_, _, _, _ = a, b, aChannelWithARatherLongName, &mu
${starts.join('\n')}
${some()}
${dice.pick(['wg.Wait()', 'close(a); wg.Wait()', 'time.Sleep(time.Minute)'])}`;
}
