import { Counter, Histogram, Registry } from 'prom-client';

export type Metrics = ReturnType<typeof createMetrics>;

export function createMetrics() {
  const registry = new Registry();
  const registers = [registry];
  const counter = <Label extends string>(name: string, help: string, labelNames: Label[]) =>
    new Counter({ name: `gocoach_${name}_total`, help, labelNames, registers });
  return {
    registry,
    commands: counter('commands', 'Commands received, by what became of them', ['platform', 'command', 'outcome']),
    runs: counter('runs', 'Jobs that a worker finished, by how the program ended', ['command', 'status']),
    deliveries: counter('deliveries', 'Attempts to deliver a reply, by result', ['platform', 'result']),
    tips: counter('tips', 'Attempts to post a daily tip, by result', ['platform', 'result']),
    runSeconds: new Histogram({
      name: 'gocoach_run_seconds',
      help: 'Time that a worker spent on a job',
      buckets: [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10],
      registers,
    }),
  };
}
