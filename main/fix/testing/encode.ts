import { field, frame } from '../codec.ts';

/** A whole message, from fields that begin with MsgType. */
export function encode(fields: readonly (readonly [number, string | number | undefined])[]): string {
  return frame(fields.map(([tag, value]) => field(tag, value)).join(''));
}
