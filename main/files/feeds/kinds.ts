import { isDbn } from './dbn-metadata.ts';
import { isPacketCapture } from './pcap.ts';
import { textLayout } from './text-feed.ts';
import { isZstd } from './zstd.ts';

/** What people bring in place of a feed, by how it starts. */
const NEAR_MISSES: [sign: RegExp, advice: string][] = [
  [/^(PK\p{Cc}{2}|7z\xbc\xaf|\xfd7zXZ|BZh\d1AY)/u, 'this is a zip, 7z, xz or bzip2 archive; unpack it first'],
  [/^PAR1/, 'this is a Parquet file; save it as CSV, or download it as DBN'],
  [/^\{"(ts_recv|hd)":/, "this is Databento's JSON; download it as DBN or CSV"],
  [/^(-?\d+,\d+,-?\d+,\d+[,\r\n]+){2}/, "this is LOBSTER's orderbook file; open the message file that came with it"],
];

/** Whether the first bytes of a file, still packed, are those of market data. */
export function isFeed(head: Buffer, fileName?: string): boolean {
  return isZstd(head) || isDbn(head) || isPacketCapture(head) || textLayout(head, fileName) !== null;
}

export function whyNoFeed(head: Buffer): string {
  const [, advice] = NEAR_MISSES.find(([sign]) => sign.test(head.toString('latin1'))) ?? [];
  return advice ?? "this is not a pcap of NYSE's feed, nor a NYSE TAQ, Databento or LOBSTER file";
}
