import { expect } from 'vitest';
import { rule } from '../testing/desk.ts';

const D = 'closing-d discretion=10';
/** One at-priced seller for each step, entered last step first. Steps F and G are the two parts of Y. */
const STEPS = `Y sell 200 @10 yielding display=100 broker:X; I sell 100 @9.95 closing-io; L sell 100 @10 loc;
  R sell 200 @10 display=100; B sell 100 @9.99 loc`;

rule('7.35B(h)(1): every better-priced order fills, whatever its kind', (desk) => {
  desk.play('R buy 300 @9.99 display=100; Y buy 100 @9.99 yielding broker:X; A buy 900 @9.98');
  desk.play(`D buy 100 @9.90 ${D} dmm; X buy 100 @9.90 ${D} yielding broker:X; S sell 700 moc; 16:00`);
  expect(desk.allotted('buy', 'auction @9.98')).toEqual({ R: 300, Y: 100, D: 100, X: 100, A: 100 });
});

rule('7.35B(h)(2): at-priced interest fills in steps A to G, each under its own paragraph', (desk) => {
  desk.play(`${STEPS}; M buy 750 moc; 16:00`);
  const fills = desk.events('fill', 'auction @10 sell 100').filter(({ side }) => side === 'sell');
  expect(fills.map(({ id, qty, rule }) => `${id} ${qty} ${rule}`)).toEqual([
    'B 100 7.35B(h)(1)',
    'R 100 7.35B(h)(2)(A)',
    'R 100 7.35B(h)(2)(B)',
    'L 100 7.35B(h)(2)(C)',
    'I 100 7.35B(h)(2)(D)',
    'DMM Auction Liquidity 100 7.35B(h)(2)(E)',
    'Y 100 7.35B(h)(2)(F)',
    'Y 50 7.35B(h)(2)(G)',
  ]);
});

/** Closes at $10 against this many MOC shares, and says what the sellers got. */
function close(desk, orders, shares, liquidity = '') {
  return desk.allotted('sell', `${orders}; M buy ${shares} moc; 16:00; auction @10 ${liquidity}`);
}

rule('7.35B(h)(2)(A): displayed and Closing D Orders share a fresh wheel, by earliest time', (desk) => {
  const orders = `X sell 500 @10.05 ${D} broker:X; A sell 100 @10; D sell 500 @10.05 ${D} dmm; B sell 500 @10`;
  expect(close(desk, orders, 550)).toEqual({ X: 200, A: 100, D: 150, B: 100 });
});

rule("7.35B(h)(2)(A): outside its assigned symbols a DMM's is in the Book", { assigned: false }, (desk) => {
  const orders = `A sell 500 @10; D sell 500 @10.05 ${D} dmm; X sell 500 @10 broker:X`;
  expect(close(desk, orders, 400)).toEqual({ A: 200, X: 200 });
});

rule('7.35B(h)(2)(A): an odd lot takes ordinary turns', (desk) => {
  expect(close(desk, 'A sell 30 @10; X sell 500 @10 broker:X', 50)).toEqual({ A: 30, X: 20 });
});

rule('7.35B(h)(2)(B): reserves come next, on parity', (desk) => {
  const orders = 'L sell 500 @10 loc; A sell 900 @10 display=100; X sell 900 @10 display=200 broker:X';
  expect(close(desk, orders, 600)).toEqual({ A: 300, X: 300 });
});

rule('7.35B(h)(2)(C): LOC Orders come next, by time', (desk) => {
  expect(close(desk, 'A sell 300 @10 loc; X sell 300 @10 loc broker:X', 400)).toEqual({ A: 300, X: 100 });
});

rule('7.35B(h)(2)(D): Closing IO Orders come next, by time and not by price', (desk) => {
  const orders = 'N sell 300 @10.01 closing-io; I sell 300 @10 closing-io; J sell 300 @9.90 closing-io';
  expect(close(desk, `${orders}; L sell 100 @10 loc`, 500)).toEqual({ L: 100, I: 300, J: 100 });
});

rule('7.35B(h)(2)(D)(i): with no Unpaired Quantity they take no part', (desk) => {
  const orders = 'I sell 300 @9.90 closing-io; J buy 300 @10.10 closing-io; Y sell 200 @10 yielding broker:X';
  expect(close(desk, orders, 200)).toEqual({ Y: 200 });
});

rule('7.35B(h)(2)(E): DMM Auction Liquidity comes ahead of Yielding Orders', (desk) => {
  expect(close(desk, 'Y sell 500 @10 yielding broker:X', 400, 'sell 300')).toEqual({ DMM: 300, Y: 100 });
});

rule('7.35B(h)(2)(F): displayed Yielding shares and Yielding Closing D Orders go by time', (desk) => {
  const orders = `X sell 300 @10.05 ${D} yielding broker:X; Y sell 900 @10 display=200 yielding broker:Y`;
  expect(close(desk, `${orders}; Z sell 300 @10 yielding broker:Z`, 600)).toEqual({ X: 300, Y: 200, Z: 100 });
});

rule('7.35B(h)(2)(G): undisplayed Yielding shares come last, by time', (desk) => {
  const orders = 'X sell 400 @10 display=100 yielding broker:X; Y sell 400 @10 display=100 yielding broker:Y';
  expect(close(desk, orders, 600)).toEqual({ X: 400, Y: 200 });
});

rule("7.35B(h)(3)(A): the DMM's liquidity cancels its own Closing D Orders, best price first, then oldest", (desk) => {
  const own = (id: string, discretion: number) => `${id} buy 200 @9.90 closing-d discretion=${discretion} dmm`;
  desk.play(`${own('N', 9.99)}; ${own('A', 10.01)}; ${own('B', 10.02)}; ${own('C', 10.01)}; S sell 100 moc; 16:00`);
  const prevented = desk.cancels('auction @10 sell 500').filter((cancel) => cancel.endsWith('7.35B(h)(3)(A)'));
  expect(prevented).toEqual(['B 200 7.35B(h)(3)(A)', 'A 200 7.35B(h)(3)(A)', 'C 100 7.35B(h)(3)(A)']);
  expect(desk.state).toMatchObject({ dmmPosition: 100, auctions: [{ volume: 100, dmmSold: 0 }] });
});

rule('7.35B(h)(3)(A): better-priced orders must still fill afterwards', (desk) => {
  desk.play(`D buy 200 @9.90 ${D} dmm; M buy 500 moc; 16:00`);
  expect(desk.refusal('auction @10 sell 699')).toBe('7.35B(g)(1)');
  expect(desk.auction('auction @10 sell 700')).toMatchObject({ volume: 500, dmmSold: 500 });
});

rule('7.35B(h)(3)(B): inside the DMM at one price, shares go by time', (desk) => {
  const orders = `D sell 200 @10.06 ${D} dmm; E sell 200 @10.05 ${D} dmm; A sell 900 @10`;
  expect(close(desk, orders, 600)).toEqual({ D: 200, E: 100, A: 300 });
});

rule('7.35B(h): nyse-american fills a step by time', { rulebook: 'nyse-american' }, (desk) => {
  desk.play('A sell 300 @10; X sell 300 @10 broker:X; M buy 400 moc; 16:00');
  expect(desk.allotted('sell', 'auction exchange')).toEqual({ A: 300, X: 100 });
});
