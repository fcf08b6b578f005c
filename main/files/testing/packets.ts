/** Builds NYSE's feed, byte by byte, from made-up figures. */

export interface Figures {
  /** Eastern, on 17 July 2025. */
  at: string;
  reference: number;
  paired: number;
  total: number;
  side: 'B' | 'S' | ' ';
  clearing: number;
}

const units = (dollars: number) => Math.round(dollars * 10_000);

function message(type: number, size: number) {
  const bytes = Buffer.alloc(size);
  bytes.writeUInt16LE(size, 0);
  bytes.writeUInt16LE(type, 2);
  return bytes;
}

export function symbolMessage(index: number, symbol: string, priorClose: number) {
  const bytes = message(3, 44);
  bytes.writeUInt32LE(index, 4);
  bytes.write(symbol, 8, 'latin1');
  bytes.writeUInt8(4, 24);
  bytes.writeUInt16LE(100, 26);
  bytes.writeUInt32LE(units(priorClose), 28);
  return bytes;
}

export function imbalanceMessage(index: number, figures: Figures, { size = 73, auction = 'C' } = {}) {
  const bytes = message(105, size);
  bytes.writeUInt32LE(Date.parse(`2025-07-17T${figures.at}-04:00`) / 1000, 4);
  bytes.writeUInt32LE(index, 12);
  bytes.writeUInt32LE(units(figures.reference), 20);
  bytes.writeUInt32LE(figures.paired, 24);
  bytes.writeUInt32LE(figures.total, 28);
  bytes.writeUInt16LE(1600, 36);
  bytes.write(auction + figures.side, 38, 'latin1');
  bytes.writeUInt32LE(units(figures.clearing), 40);
  return bytes;
}

/** Ethernet, IPv4, UDP and the feed's own header. */
export function frame(messages: Buffer[], { vlan = false } = {}) {
  const packet = Buffer.concat([Buffer.alloc(16), ...messages]);
  packet.writeUInt16LE(packet.length, 0);
  packet.writeUInt8(messages.length, 3);
  const ip = Buffer.alloc(28);
  ip.writeUInt8(0x45, 0);
  ip.writeUInt8(17, 9);
  ip.writeUInt16BE(packet.length + 8, 24);
  return Buffer.concat([Buffer.alloc(12), Buffer.from(vlan ? '810000010800' : '0800', 'hex'), ip, packet]);
}

function words(values: number[], little: boolean) {
  const bytes = Buffer.from(new Uint32Array(values).buffer);
  return little ? bytes : bytes.swap32();
}

export function pcap(frames: Buffer[], { little = true, magic = 0xa1b2c3d4 } = {}) {
  const records = frames.flatMap((bytes) => [words([0, 0, bytes.length, bytes.length], little), bytes]);
  return Buffer.concat([words([magic, 0, 0, 0, 65_535, 1], little), ...records]);
}

export function pcapng(frames: Buffer[], { little = true } = {}) {
  const block = (type: number, fields: number[], data: Buffer = Buffer.alloc(0)) => {
    const body = Buffer.concat([words(fields, little), data, Buffer.alloc(-data.length & 3)]);
    return Buffer.concat([words([type, body.length + 12], little), body, words([body.length + 12], little)]);
  };
  const one = little ? 1 : 0x10000;
  return Buffer.concat([
    block(0x0a0d0d0a, [0x1a2b3c4d, one, 0xffffffff, 0xffffffff]),
    block(1, [one, 65_535]),
    ...frames.map((bytes) => block(6, [0, 0, 0, bytes.length, bytes.length], bytes)),
  ]);
}

/** A buy imbalance that shrinks and then changes side. One reference price is off the tick. */
export const SERIES: Figures[] = [
  { at: '15:50:00', reference: 25, paired: 40_000, total: 12_000, side: 'B', clearing: 25.08 },
  { at: '15:52:05', reference: 25.02, paired: 44_000, total: 8000, side: 'B', clearing: 25.06 },
  { at: '15:56:10', reference: 25.035, paired: 61_000, total: 2500, side: 'S', clearing: 25.01 },
  { at: '15:59:55', reference: 25.01, paired: 70_300, total: 9100, side: 'S', clearing: 24.95 },
];

export function sampleFrames(options = {}) {
  const messages = [symbolMessage(7, 'ABC PRA', 24.9), ...SERIES.map((figures) => imbalanceMessage(7, figures))];
  return messages.map((one) => frame([one], options));
}
