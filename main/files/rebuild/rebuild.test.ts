import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Simulation } from '../../../engine/drill/simulation.ts';
import { formatTime } from '../../../engine/format.ts';
import { clock } from '../../../engine/time.ts';
import { runs } from '../../../tests/testing/seeds.ts';
import { readCapture, rebuildScenario } from '../capture.ts';
import { readXdp } from '../feeds/xdp.ts';
import { publishedUntil } from '../published.ts';
import { RULEBOOK_NAMES } from '../scenario-schema.ts';
import { frame, imbalanceMessage, pcap, SERIES, symbolMessage } from '../testing/packets.ts';
import { marketData } from '../testing/scratch.ts';
import { measureMatch } from './match.ts';

function feedOf(series) {
  const messages = [symbolMessage(1, 'ABC', series[0].reference), ...series.map((one) => imbalanceMessage(1, one))];
  return readXdp([pcap(messages.map((one) => frame([one])))], 'feed.pcap');
}

const rebuild = (feed, rulebook = 'nyse-filed', symbols = []) => rebuildScenario(feed, { symbols, rulebook });

test("keeps the exchange's own series, says that the orders are rebuilt, and ends at the bell", async () => {
  const { scenario, published, notice } = await rebuild(await feedOf(SERIES));
  expect(published.get('ABC').map(({ reference }) => reference)).toEqual([250_000, 250_200, 250_350, 250_100]);
  expect(publishedUntil(published.get('ABC'), clock(15, 56, 9)).map(({ total }) => total)).toEqual([12_000, 8000]);
  expect(notice).toContain('rebuilt');
  expect([scenario.start, scenario.end]).toEqual([clock(15, 49, 30), clock(16)]);
});

test('counts a message as matched only if the engine publishes it', async () => {
  const feed = await feedOf(SERIES);
  const { scenario } = await rebuild(feed, 'nyse-2026');
  expect(await measureMatch(feed, scenario)).toEqual({
    messages: 4,
    matched: 4,
    symbols: 1,
    wrongAtBell: [],
    refused: 0,
  });
  feed.of('ABC').closing[3].paired++;
  expect(await measureMatch(feed, scenario)).toMatchObject({ matched: 3, wrongAtBell: ['ABC'] });
});

test('names the symbol that was meant', async () => {
  await expect(rebuild(await feedOf(SERIES), 'nyse-filed', ['ACB'])).rejects.toThrow('(did you mean "ABC"?)');
});

const anySeries = fc
  .tuple(
    fc.constantFrom([0.5, 0.0001], [12, 0.01], [900, 0.01]),
    fc.uniqueArray(fc.integer({ min: -60, max: 599 }), { minLength: 1, maxLength: 12 }),
    fc.array(fc.tuple(fc.nat(9), fc.nat(90_000), fc.nat(20_000), fc.boolean(), fc.option(fc.nat(9))), {
      minLength: 12,
    }),
  )
  .map(([[base, tick], seconds, draws]) =>
    seconds
      .sort((a, b) => a - b)
      .map((second, index) => {
        const [move, paired, total, buys, ticks] = draws[index];
        const reference = base + move * tick;
        const clearing = total === 0 ? reference : ticks === null ? 0 : reference + (buys ? ticks : -ticks) * tick;
        return { at: formatTime(clock(15, 50, second)), reference, paired, total, side: buys ? 'B' : 'S', clearing };
      }),
  );

test.each(RULEBOOK_NAMES)('under %s, any series ends on its last message with no step refused', async (rulebook) => {
  const holds = async (series) => {
    const feed = await feedOf(series);
    const { scenario } = await rebuild(feed, rulebook);
    expect(await measureMatch(feed, scenario)).toMatchObject({ wrongAtBell: [], refused: 0 });
  };
  await fc.assert(fc.asyncProperty(anySeries, holds), { seed: 1550, numRuns: runs(30) });
});

test.for(['nyse-filed', 'nyse-2026'])(
  "under %s, NYSE's capture is published again and closes",
  async (rulebook, context) => {
    const feed = await readCapture(marketData('nyse-imbalances-2017-09-07.pcap', context));
    const { scenario } = await rebuild(feed, rulebook);
    const match = await measureMatch(feed, scenario);
    expect(match).toMatchObject({ messages: 5301, symbols: 217, wrongAtBell: [], refused: 0 });
    expect(match.matched / match.messages).toBeGreaterThanOrEqual(0.9);
    const simulation = new Simulation(scenario, { dmm: 'auto', record: () => {} });
    simulation.runToEnd();
    expect(simulation.engine.snapshot().symbols.filter(({ phase }) => phase !== 'closed')).toEqual([]);
  },
);
