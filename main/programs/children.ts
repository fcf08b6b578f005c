import { spawnSync } from 'node:child_process';
import { isMainThread } from 'node:worker_threads';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const running = new Set<number>();

/** Ends a process, with whatever it started. */
export function endChild(pid: number): void {
  forgetChild(pid);
  if (process.platform === 'win32') return void spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  for (const target of [-pid, pid]) {
    try {
      return void process.kill(target, 'SIGKILL');
    } catch {
      // It leads no group, or has ended.
    }
  }
}

function endAll(): void {
  for (const pid of running) endChild(pid);
}

function onSignal(signal: NodeJS.Signals): void {
  endAll();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

function listen(how: 'on' | 'off'): void {
  if (!isMainThread) return;
  process[how]('exit', endAll);
  for (const signal of SIGNALS) process[how](signal, onSignal);
}

/** It will end when this process does. */
export function adoptChild(pid: number): void {
  if (running.size === 0) listen('on');
  running.add(pid);
}

export function forgetChild(pid: number): void {
  if (running.delete(pid) && running.size === 0) listen('off');
}
