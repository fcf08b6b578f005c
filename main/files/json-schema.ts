import * as z from 'zod';
import { scenarioSchema } from './scenario-schema.ts';

/** What editors check and complete a scenario with. Draft 7 is the one that they all know. */
export function scenarioJsonSchema(): object {
  return { title: 'Bellpost scenario', ...z.toJSONSchema(scenarioSchema, { io: 'input', target: 'draft-7' }) };
}
