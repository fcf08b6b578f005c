// Plays the seeds that a trial sends it. A module runs right here, since a message for each turn would halve its rate.
import { parentPort, workerData } from 'node:worker_threads';
import { parseTime } from '../../engine/format.ts';
import { remembered } from '../../engine/remembered.ts';
import { loadDocument } from '../files/load.ts';
import type { Chosen } from '../programs/choice.ts';
import { CommandPlayer } from '../programs/command.ts';
import { loadProgram, prepareThread } from '../programs/module.ts';
import { DirectPlayer, type Player } from '../programs/player.ts';
import { Pulse } from './pulse.ts';
import { playSeed } from './seed.ts';
import type { Task, TrialThreadData } from './pool.ts';

const { terms, beats } = workerData as TrialThreadData;
const pulse = new Pulse(beats);
const programAt = remembered(loadProgram);

function watched(path: string): Player {
  const player = new DirectPlayer(async (setup) => (await programAt(path))(setup));
  return {
    begin: (setup) => pulse.during(null, () => player.begin(setup)),
    answer: (turn) => pulse.during(parseTime(turn.at), () => player.answer(turn)),
    end: () => player.end(),
  };
}

function playerOf({ choice }: Chosen): Player {
  return 'exec' in choice ? new CommandPlayer(choice.exec, terms.turnSeconds) : watched(choice.program);
}

prepareThread(terms.turnSeconds);
parentPort?.on('message', async ({ seed, player }: Task) => {
  const loaded = loadDocument({ ...terms.document, seed } as object);
  if (Array.isArray(loaded)) throw new Error(loaded[0]?.message);
  const chosen = terms.players[player];
  const sitter = chosen ? { name: chosen.name, player: playerOf(chosen) } : null;
  parentPort?.postMessage(await playSeed(loaded.scenario, terms.seat, sitter));
});
