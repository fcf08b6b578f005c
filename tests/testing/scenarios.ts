import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** XYZ closes with 700 shares to buy and a band of 10.00 to 10.04. The script stops short of the auction. */
export const THIN_BOOK = {
  format: 1,
  title: 'Thin book',
  end: '16:00:00',
  symbols: [{ symbol: 'XYZ', priorClose: 10, lastSale: 10, quotingDuty: false }],
  script: [
    { at: '15:45:00', id: 'B1', side: 'buy', qty: 1000, type: 'loc', price: 10.04 },
    { id: 'S1', side: 'sell', qty: 300, type: 'loc', price: 9.99 },
  ] as object[],
};

/** As a console sends them. */
export const CLOSE_XYZ = { do: 'auction', symbol: 'XYZ', by: 'dmm', price: 100_200, side: 'sell', qty: 700 } as const;
export const BID_XYZ = { do: 'order', symbol: 'XYZ', side: 'buy', qty: 100, type: 'limit', price: 99_000 } as const;

export function writeScenario(folder: string, scenario: object = THIN_BOOK, name = 'scenario.json') {
  const path = join(folder, name);
  writeFileSync(path, JSON.stringify(scenario, null, 1));
  return path;
}
