// Holds one module for one run, and answers a ModulePlayer.
import { parentPort, workerData } from 'node:worker_threads';
import { ANSWER_BYTES, Misbehaviour, thrown } from './limits.ts';
import type { ModuleReply, ModuleRequest } from './module-player.ts';
import { loadProgram, prepareThread } from './module.ts';
import { DirectPlayer } from './player.ts';

const { path, turnSeconds } = workerData as { path: string; turnSeconds: number };
let player: DirectPlayer | undefined;

async function reply(request: ModuleRequest): Promise<ModuleReply> {
  if ('setup' in request) {
    player = new DirectPlayer(await loadProgram(path));
    return { answer: await player.begin(request.setup) };
  }
  const text = JSON.stringify(await player?.answer(request.turn)) ?? 'null';
  if (text.length > ANSWER_BYTES) throw new Misbehaviour(`its answer is over ${ANSWER_BYTES / 2 ** 20} MB as JSON`);
  return { answer: JSON.parse(text) };
}

prepareThread(turnSeconds);
parentPort?.on('message', async (request: ModuleRequest) => {
  parentPort?.postMessage(await reply(request).catch((error): ModuleReply => ({ cause: thrown(error).message })));
});
