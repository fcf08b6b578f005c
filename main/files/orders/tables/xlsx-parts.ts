import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { Unzip, UnzipInflate } from 'fflate';
import { SaxesParser } from 'saxes';
import { breathe, type Job } from '../../job.ts';
import { checkSize, LIMITS } from '../../limits.ts';
import { utf16Kind } from '../../text.ts';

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

const MEDIA = /\.(png|jpe?g|gif|bmp|tiff?|emf|wmf|iwa|pdf)$/;

/** What one part points to. `kind` is the last word of the relationship's type, such as "worksheet". */
export interface Link {
  id: string;
  kind: string;
  part: string;
}

/** A part's name is an address: its case does not count, and its characters may be escaped. */
function partName(name: string): string {
  return unescape(name).replaceAll('\\', '/').replace(/^\/+/, '').normalize().toLowerCase();
}

export function isZip(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === 'PK\x03\x04';
}

/** The parts, by name, with pictures left empty. The limit is held against what really comes out, as a part may lie about its size. */
function unpack(bytes: Buffer, fileName: string): Map<string, Buffer> {
  if (!bytes.includes(END_OF_ZIP, -LONGEST_ZIP_TAIL)) throw new Error('The zip has no end.');
  const check = (size: number): void => checkSize(fileName, size, LIMITS.unpackedSheetBytes, 'an unpacked workbook');
  const chunks = new Map<string, Uint8Array[]>();
  let size = 0;
  const zip = new Unzip((part) => {
    const own: Uint8Array[] = [];
    chunks.set(partName(part.name), own);
    if (MEDIA.test(partName(part.name))) return;
    check(part.originalSize ?? 0);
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

function encodingOf(xml: Buffer): string {
  const declared = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252)/i.exec(xml.toString('latin1', 0, 100))?.[1];
  return utf16Kind(xml) ?? declared ?? 'utf-8';
}

/** The zip of XML files that a workbook is. */
export class Parts {
  readonly #parts: Map<string, Buffer>;
  readonly #job: Job;

  constructor(bytes: Buffer, fileName: string, job: Job) {
    this.#job = job;
    this.#parts = unpack(bytes, fileName);
  }

  get names(): string[] {
    return [...this.#parts.keys()];
  }

  /** The relationships of a part, or of the whole package for ''. */
  async linksOf(part: string): Promise<Link[]> {
    const { dir, base } = posix.parse(part);
    const links: Link[] = [];
    await this.visit(posix.join(dir, '_rels', `${base}.rels`), {
      open(_, { Id: id = '', Type = '', Target = '' }) {
        const target = posix.resolve('/', dir, Target.replaceAll('\\', '/'));
        if (Target) links.push({ id, kind: posix.basename(Type), part: partName(target) });
      },
    });
    return links;
  }

  /** Namespace prefixes are dropped, since each program picks its own. A missing part is empty. */
  async visit(part: string, visitor: Visitor): Promise<void> {
    const bytes = this.#parts.get(part);
    if (!bytes?.length) return;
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
    const decoder = new TextDecoder(encodingOf(bytes));
    for (let at = 0; at < bytes.length; at += XML_CHUNK) {
      parser.write(decoder.decode(bytes.subarray(at, at + XML_CHUNK), { stream: true }));
      await breathe(this.#job, at / bytes.length);
    }
    parser.close();
  }
}
