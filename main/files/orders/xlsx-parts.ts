import { Unzip, UnzipInflate } from 'fflate';
import { SaxesParser } from 'saxes';
import { breathe, type Job } from '../job.ts';
import { checkSize, LIMITS } from '../limits.ts';

type Attributes = Record<string, string>;
interface Visitor {
  open?(tag: string, attributes: Attributes): void;
  /** `text` is what stood since the last opening tag. */
  close?(tag: string, text: string): void;
}

const XML_CHUNK = 256 * 1024;
/** Deflate grows at most a thousandfold, so one chunk stays far under the limit. */
const ZIP_CHUNK = 16 * 1024;
const END_OF_ZIP = 'PK\x05\x06';
const LONGEST_ZIP_TAIL = 22 + 0xffff;

export function isZip(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === 'PK\x03\x04';
}

/** The XML parts, by name. The limit is held against what really comes out, as a part may lie about its size. */
function unpack(bytes: Buffer, fileName: string): Map<string, Buffer> {
  if (!bytes.includes(END_OF_ZIP, -LONGEST_ZIP_TAIL)) throw new Error('The zip has no end.');
  const check = (size: number): void => checkSize(fileName, size, LIMITS.unpackedSheetBytes, 'an unpacked workbook');
  const chunks = new Map<string, Uint8Array[]>();
  let size = 0;
  const zip = new Unzip((part) => {
    if (!/\.(xml|rels)$/i.test(part.name)) return;
    check(part.originalSize ?? 0);
    const own: Uint8Array[] = [];
    chunks.set(part.name.toLowerCase(), own);
    part.ondata = (error, chunk): void => {
      if (error) throw error;
      check((size += chunk.length));
      own.push(chunk);
    };
    part.start();
  });
  zip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += ZIP_CHUNK)
    zip.push(bytes.subarray(at, at + ZIP_CHUNK), at + ZIP_CHUNK >= bytes.length);
  return new Map([...chunks].map(([name, own]) => [name, Buffer.concat(own)]));
}

/** The zip of XML files that a workbook is. */
export class Parts {
  readonly #parts: Map<string, Buffer>;
  readonly #job: Job;

  constructor(bytes: Buffer, fileName: string, job: Job) {
    this.#job = job;
    this.#parts = unpack(bytes, fileName);
  }

  /** Namespace prefixes are dropped, since each program picks its own. A missing part is empty. */
  async visit(part: string, visitor: Visitor): Promise<void> {
    const bytes = this.#parts.get(part.toLowerCase());
    if (!bytes) return;
    const local = (name: string): string => name.slice(name.indexOf(':') + 1);
    const parser = new SaxesParser({ position: false, xmlns: false } as const);
    let text = '';
    parser.on('opentag', ({ name, attributes }) => {
      text = '';
      visitor.open?.(local(name), attributes);
    });
    parser.on('text', (more) => (text += more));
    parser.on('cdata', (more) => (text += more));
    parser.on('closetag', ({ name }) => visitor.close?.(local(name), text));
    const decoder = new TextDecoder();
    for (let at = 0; at < bytes.length; at += XML_CHUNK) {
      parser.write(decoder.decode(bytes.subarray(at, at + XML_CHUNK), { stream: true }));
      await breathe(this.#job, at / bytes.length);
    }
    parser.close();
  }
}
