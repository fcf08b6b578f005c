import { LIMITS } from '../limits.ts';
import { Damage } from './feed.ts';
import { type Chunks, readRecords, type RecordReader } from './records.ts';

export type OnFrame = (frame: Buffer, linkType: number) => void;

/** Microsecond and nanosecond files. */
const PCAP_MAGICS = [0xa1b2c3d4, 0xa1b23c4d];
const SECTION_BLOCK = 0x0a0d0d0a;
const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
const INTERFACE_BLOCK = 1;
const SIMPLE_PACKET_BLOCK = 3;
const ENHANCED_PACKET_BLOCK = 6;

export function isPacketCapture(head: Buffer): boolean {
  if (head.length < 4) return false;
  return [head.readUInt32LE(), head.readUInt32BE()].some((magic) => [...PCAP_MAGICS, SECTION_BLOCK].includes(magic));
}

function uint(bytes: Buffer, offset: number, size: number, little: boolean): number {
  if (offset + size > bytes.length) throw new Damage('a block is shorter than its fields');
  return little ? bytes.readUIntLE(offset, size) : bytes.readUIntBE(offset, size);
}

function plausible(length: number, least: number): number {
  if (length < least || length > LIMITS.packetBytes) throw new Damage(`a record claims to be ${length} bytes long`);
  return length;
}

function pcapReader(onFrame: OnFrame): RecordReader {
  let linkType: number | null = null;
  let little = true;
  return (bytes) => {
    if (linkType === null) {
      if (bytes.length < 24) return 0;
      little = PCAP_MAGICS.includes(bytes.readUInt32LE());
      linkType = uint(bytes, 20, 4, little) & 0xffff;
      return 24;
    }
    if (bytes.length < 16) return 0;
    const length = 16 + plausible(uint(bytes, 8, 4, little), 0);
    if (bytes.length < length) return 0;
    onFrame(bytes.subarray(16, length), linkType);
    return length;
  };
}

function pcapngReader(onFrame: OnFrame): RecordReader {
  let linkTypes: number[] = [];
  let little = true;
  const deliver = (frame: Buffer, linkType: number | undefined): void => {
    if (linkType === undefined) throw new Damage('a packet names an interface that is not described');
    onFrame(frame, linkType);
  };
  return (bytes) => {
    if (bytes.length < 12) return 0;
    if (bytes.readUInt32LE() === SECTION_BLOCK) {
      little = bytes.readUInt32LE(8) === BYTE_ORDER_MAGIC;
      linkTypes = [];
    }
    const length = plausible(uint(bytes, 4, 4, little), 12);
    if (bytes.length < length) return 0;
    if (uint(bytes, length - 4, 4, little) !== length) throw new Damage("a block's two lengths disagree");
    const body = bytes.subarray(8, length - 4);
    const type = uint(bytes, 0, 4, little);
    if (type === INTERFACE_BLOCK) linkTypes.push(uint(body, 0, 2, little));
    if (type === SIMPLE_PACKET_BLOCK) deliver(body.subarray(4), linkTypes[0]);
    if (type === ENHANCED_PACKET_BLOCK)
      deliver(body.subarray(20, 20 + uint(body, 12, 4, little)), linkTypes[uint(body, 0, 4, little)]);
    return length;
  };
}

/** Hands over each frame of a pcap or pcapng file. The packets' own times are not used. */
export function readFrames(chunks: Chunks, fileName: string, onFrame: OnFrame): Promise<void> {
  let read: RecordReader | undefined;
  return readRecords(chunks, fileName, 'the capture', (bytes) => {
    if (bytes.length < 4) return 0;
    read ??= bytes.readUInt32LE() === SECTION_BLOCK ? pcapngReader(onFrame) : pcapReader(onFrame);
    return read(bytes);
  });
}
