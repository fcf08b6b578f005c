import { expect, test } from 'vitest';
import { forSeeds, PATIENCE, type Dice } from '../../engine/testing/model/seeds.ts';
import { decode, Framer, LONGEST_BODY, SOH, timestamp, type Frame } from './codec.ts';
import { encode } from './testing/encode.ts';
import { termsOf } from './terms.ts';
import { mutated } from './testing/mutate.ts';
import { flawOf } from './validate.ts';

const ORDER = encode(
  decode(
    '35=D|49=ONE|56=XNYS|34=2|52=20260102-20:45:00.000|115=AAAA|11=A|38=100|40=2|44=9.90|54=1|55=XYZ|59=7|386=1|336=2|528=A',
    '|',
  ).fields,
);

function framesOf(text: string, dice?: Dice) {
  const framer = new Framer();
  const frames: Frame[] = [];
  for (let at = 0; at < text.length;) {
    framer.push(text.slice(at, (at += dice?.int(1, 40) ?? text.length)));
    for (let frame = framer.next(); frame; frame = framer.next()) {
      frames.push(frame);
      if (frame.kind === 'lost') return frames;
    }
    expect(framer.waiting).toBeLessThan(LONGEST_BODY + 50);
  }
  return frames;
}

test('a message has its length and its sum', () => {
  expect(encode([[35, '0']]).replaceAll(SOH, '|')).toBe('8=FIX.4.2|9=5|35=0|10=161|');
  expect(timestamp(Date.UTC(2026, 0, 2, 3, 4, 5, 6))).toBe('20260102-03:04:05.006');
});

test('a field that has no tag is kept, as tag 0', () => {
  expect(decode('58=a=b|x|07=1', '|').fields).toEqual([
    [58, 'a=b'],
    [0, 'x'],
    [0, '07=1'],
  ]);
});

test('a mutated stream reads the same in any pieces, and only a sound message passes', PATIENCE, () => {
  const unmet = forSeeds(2000, ['message', 'garbled', 'lost'], (dice, seen) => {
    const text = ORDER + mutated(ORDER, dice) + ORDER;
    const frames = framesOf(text, dice);
    expect(frames.map(({ kind }) => kind)).toEqual(framesOf(text).map(({ kind }) => kind));
    expect(frames[0]).toMatchObject({ kind: 'message', text: ORDER });
    for (const frame of frames.slice(1)) {
      seen.add(frame.kind);
      if (frame.kind === 'lost') continue;
      const sum = Buffer.from(frame.text.slice(0, -7), 'latin1').reduce((total, byte) => total + byte, 0) % 256;
      expect(frame.kind === 'message').toBe(sum === Number(frame.message.fields.at(-1)![1]));
      flawOf(frame.message);
      termsOf(frame.message);
    }
  });
  expect(unmet).toEqual([]);
});
