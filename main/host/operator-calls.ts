import * as z from 'zod';
import { RULEBOOK_NOTES, type RulebookName } from '../../engine/rulebook.ts';
import type { SeatName } from '../../engine/seats/views.ts';
import type { OperatorApi } from '../api.ts';
import { newSeed } from '../drills/course.ts';
import { DRILL_HANDLERS } from '../drills/handlers.ts';
import { LIMITS } from '../files/limits.ts';
import { InputError, readScenario } from '../files/scenario.ts';
import { switchTo } from '../programs/switch.ts';
import { REVIEW_HANDLERS } from '../review/handlers.ts';
import { listStarters, starterPath } from '../starters.ts';
import { begin } from './beginning.ts';
import type { Calls } from './calls.ts';
import { explainColumn, open, startCapture, startOrders } from './opening.ts';
import type { Operator } from './operator.ts';
import { name, none, path, rulebook, speed } from './schemas.ts';
import { changeSettings, meaning, preferences, programChoice, readSettings, theme } from './settings.ts';

export const OPERATOR_CALLS: Calls<Operator, OperatorApi> = {
  ...REVIEW_HANDLERS,
  ...DRILL_HANDLERS,
  home: {
    args: none,
    asks: true,
    run: async (operator) => ({
      starters: await listStarters(),
      recent: operator.library.recent(),
      rulebooks: Object.entries(RULEBOOK_NOTES).map(([key, note]) => ({ name: key as RulebookName, note })),
    }),
  },
  theme: { args: none, asks: true, run: (operator) => readSettings(operator.home).theme },
  saveTheme: {
    args: z.strictObject({ theme }),
    asks: true,
    run: (operator, args) => changeSettings(operator.home, args),
  },
  preferences: { args: none, asks: true, run: (operator) => readSettings(operator.home).preferences },
  savePreferences: {
    args: preferences,
    asks: true,
    run: (operator, args) => changeSettings(operator.home, { preferences: args }),
  },
  start: {
    args: z.strictObject({ starter: name, rulebook: rulebook.optional() }),
    run: async (operator, { starter, rulebook }) => {
      const path = starterPath(starter);
      if (!path) throw new InputError(`There is no drill named ${starter}.`);
      await begin(operator, await readScenario(path, { rulebook, seed: newSeed() }));
    },
  },
  open: { args: z.strictObject({ path }), run: (operator, args) => open(operator, args.path) },
  startCapture: {
    args: z.strictObject({ symbols: z.array(name).min(1).max(LIMITS.symbols), rulebook }),
    run: startCapture,
  },
  startOrders: {
    args: z.strictObject({ rulebook, priorClose: z.record(name, name) }),
    run: startOrders,
  },
  explainColumn: { args: z.strictObject({ name, meaning: meaning.nullable() }), run: explainColumn },
  dismiss: { args: none, run: (operator) => operator.dismiss() },
  leave: { args: none, run: (operator) => operator.leave() },
  sit: {
    args: z.strictObject({ seat: name.transform((seat) => seat as SeatName) }),
    run: (operator, { seat }) => operator.sit(seat),
  },
  control: {
    args: z.strictObject({ paused: z.boolean(), speed, algorithm: z.boolean() }).partial(),
    run: (operator, args) => {
      const choice = args.algorithm && operator.session.program?.chosen.choice;
      return choice ? switchTo(operator, choice) : operator.session.control(args);
    },
  },
  useProgram: {
    args: z.strictObject({ choice: programChoice.nullable() }),
    run: (operator, { choice }) => switchTo(operator, choice),
  },
  lastProgram: { args: none, asks: true, run: (operator) => readSettings(operator.home).program ?? null },
  skip: { args: none, run: (operator) => operator.skip() },
};
