/** `npm run draw`: redraws the pictures in docs/images with the built `gocoach trace`. */
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { packagePath } from '../src/paths.ts';

const EXAMPLES = {
  memory: `route := []string{"home", "park", "shop"}
start := route[:1]
detour := append(start, "pool")
fmt.Println(route, detour)`,
  goroutines: `jobs := make(chan int, 2)
out := make(chan int)
jobs <- 3
go func() {
	job := <-jobs
	time.Sleep(time.Second)
	out <- job * job
}()
for square := range out {
	fmt.Println(square)
}`,
};

mkdirSync(packagePath('docs/images'), { recursive: true });
for (const [name, input] of Object.entries(EXAMPLES)) {
  const args = [packagePath('dist/gocoach.js'), 'trace', '-', '--out', packagePath('docs/images', `${name}.png`)];
  execFileSync(process.execPath, args, { input, stdio: ['pipe', 'inherit', 'inherit'] });
}
