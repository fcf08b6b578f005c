import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SessionLog } from '../../db/log.ts';
import { META, scratchFolder } from '../../db/testing/sample.ts';
import { Simulation } from '../../engine/drill/simulation.ts';
import { formatPrice, formatTime } from '../../engine/format.ts';
import { Day } from '../../engine/testing/model/day.ts';
import { Dice } from '../../engine/testing/model/seeds.ts';
import { runs } from '../../tests/testing/seeds.ts';
import { Outline } from './outline.ts';
import { reviewing } from './testing/sessions.ts';

function recordDay(seed) {
  const { scenario } = new Day(new Dice(seed)).play();
  const { rules, rulebook, start, close, symbols } = scenario;
  const priced = (key, value) =>
    ['priorClose', 'offering', 'move'].includes(key) && value ? formatPrice(value) : value;
  const document = { format: 1, start: formatTime(start), close: formatTime(close), symbols };
  const log = SessionLog.create(join(scratchFolder(), 'day.bellpost'), {
    ...META,
    rules,
    rulebook,
    symbols: symbols.map(({ symbol }) => symbol),
    scenario: JSON.parse(JSON.stringify(document, priced)),
  });
  new Simulation(scenario, { dmm: 'auto', record: (entry) => log.append(entry) }).runToEnd();
  log.note({ ended: true });
  log.flush();
  log.close();
  return log.path;
}

const SEEDS = Array.from({ length: runs(2) }, (_, index) => index + 1);

test.each(SEEDS)(
  'on random day %i the outline, the explanations and an unchanged What if agree with the record',
  async (seed) => {
    const { review, projector } = await reviewing(recordDay(seed));
    const { checks, auctions } = review.summary();
    expect(checks.map(({ result }) => result)).toEqual(['passed', 'unknown', 'passed']);
    const outline = new Outline(review.examination);
    for (const { seq, by, price, volume } of auctions) {
      const page = review.dossier.page(review.auction(seq));
      expect(page.checks.filter(({ passed }) => !passed)).toEqual([]);
      const early = outline.page(seq);
      expect(early).toMatchObject(early.lacksLimits ? { ...page, band: null, checks: [], lacksLimits: true } : page);
      const same = await projector.whatIf(seq, { by });
      expect([same.result?.price, same.result?.volume, same.orders.rows]).toEqual([price, volume, []]);

      for (const { id, got } of projector.entrants(seq, '', 0).rows) {
        const { reasons } = projector.why(id).auctions.find((each) => each.seq === seq);
        const said = reasons.flatMap(
          ({ message }) => /It got ([\d,]+) of/.exec(message)?.[1].replaceAll(',', '') ?? [],
        );
        expect(
          said.reduce((total, shares) => total + Number(shares), 0),
          id,
        ).toBe(got);
      }
      for (const rulebook of ['nyse-filed', 'nyse-2026', 'nyse-american'] as const) {
        const other = await projector.whatIf(seq, { by, rulebook });
        expect(other.refusal ?? other.result ?? other.notes[0]).toBeDefined();
      }
    }
  },
);
