/** The thread that compiles and runs Go. It has the large stack and the capped heap. */
import { workerData } from 'node:worker_threads';
import { loadServer } from './load-server.ts';

loadServer(__dirname).server.serve(workerData);
