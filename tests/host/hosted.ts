import { onTestFinished } from 'vitest';
import { scratchFolder } from '../../db/testing/sample.ts';
import { connect } from '../testing/client.ts';
import { serve } from '../testing/program.ts';
import { writeScenario } from '../testing/scenarios.ts';

/** A browser host on the thin book, with one console connected. It ends with the test. */
export async function hosted(program?: string[]) {
  const home = scratchFolder();
  const server = await serve(home, [writeScenario(home)], program);
  onTestFinished(server.stop);
  const client = await connect(server.url);
  return { ...server, home, client, path: client.session.path };
}
