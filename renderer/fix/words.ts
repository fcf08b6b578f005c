import type { FixApi, FixMessage } from '../../main/fix/api.ts';

export type Tags = ReturnType<FixApi['fixTags']>;

const EXPLANATION = 30058;

export function valueOf({ fields }: FixMessage, tag: number): string | undefined {
  return fields.find(([number]) => number === tag)?.[1];
}

/** What a code means, if the tag has codes and this is one. */
export function meaningOf(tags: Tags, tag: number, value = ''): string | undefined {
  const values = tags[tag]?.values;
  return values && Object.hasOwn(values, value) ? values[value] : undefined;
}

/** A control character would otherwise be unseen. */
export function visible(text: string): string {
  return text.replace(/\p{Cc}/gu, (mark) => (mark < ' ' ? String.fromCharCode(0x2400 + mark.charCodeAt(0)) : '�'));
}

export function typeText(tags: Tags, message: FixMessage): string {
  const type = valueOf(message, 35);
  return meaningOf(tags, 35, type) ?? (type ? `Type ${type}` : 'Unreadable');
}

export function isProblem(message: FixMessage): boolean {
  const type = valueOf(message, 35);
  return type === '3' || valueOf(message, 39) === '8' || (type === '5' && Number(valueOf(message, 1409)) > 0);
}

/** FIX's times are UTC, so these are too, to be matched with a client's own log. */
export function timeText({ at }: FixMessage): string {
  return new Date(at).toISOString().slice(11, 23);
}

/** A message in one line. */
export function summary(tags: Tags, message: FixMessage): string {
  const value = (tag: number): string | undefined => valueOf(message, tag);
  const word = (tag: number): string | undefined => meaningOf(tags, tag, value(tag)) ?? value(tag);
  const said = (before: string, tag: number): string | undefined => value(tag) && `${before} ${value(tag)}`;
  const joined = (parts: (string | false | undefined)[], by = ' '): string => parts.filter(Boolean).join(by);
  const order = joined([word(54), value(38), value(55), said('at', 44) ?? word(40)]);
  const terms = [value(59) !== '0' && word(59), word(18), value(9416) !== '0' && word(9416)];
  const fill = Number(value(32)) > 0 && `${value(32)} at ${value(31)}`;
  const parts = [
    value(43) === 'Y' && value(35) !== '4' && 'Resent',
    joined([word(150), fill]),
    joined([value(11), said('for', 41)]),
    value(EXPLANATION) === undefined && !fill && joined([order, ...terms], ', '),
    fill && said('Open:', 151),
    said('Heartbeat, in seconds:', 108),
    value(7) && `From ${value(7)} to ${value(16) === '0' ? 'the end' : value(16)}`,
    said('Next is', 36),
    said('Of message', 45),
    value(112),
    value(EXPLANATION) ?? value(58) ?? word(1409),
  ];
  return visible(joined(parts, ' · '));
}
