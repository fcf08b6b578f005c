import { ECHOED, HEADER, MESSAGES, type MessageType, TAGS, TRAILER } from './tags.ts';

const [SESSION_COUNT, SESSION] = [386, 336];

function element(name: string, attributes: Record<string, string | number>, children: string[] = []): string[] {
  const opening = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${value}"`)].join(' ');
  if (children.length === 0) return [`<${opening}/>`];
  return [`<${opening}>`, ...children.map((line) => `  ${line}`), `</${name}>`];
}

function members({ required, optional }: Pick<MessageType, 'required' | 'optional'>): string[] {
  const member = (tag: number): Record<string, string> => ({
    name: TAGS[tag]?.name ?? '',
    required: required.includes(tag) ? 'Y' : 'N',
  });
  return [...required, ...optional].flatMap((tag) => {
    if (tag === SESSION_COUNT) return element('group', member(tag), element('field', member(SESSION)));
    return tag === SESSION ? [] : element('field', member(tag));
  });
}

function definition(number: number): string[] {
  const { name, type, values = {} } = TAGS[number] ?? { name: '', type: '' };
  const codes = Object.entries(values);
  // A rejection repeats the very code that was wrong. Were the codes enforced, an engine would throw that report away.
  if (codes.length > 0 && ECHOED.includes(number))
    return [`${element('field', { number, name, type })} <!-- ${codes.map((code) => code.join(' ')).join('; ')} -->`];
  const listed = codes.flatMap(([code, meaning]) =>
    element('value', { enum: code, description: meaning.toUpperCase().replace(/\W+/g, '_') }),
  );
  return element('field', { number, name, type }, listed);
}

/** The table of tags as a QuickFIX data dictionary. `npm run schema` writes it to resources/fix. */
export function dictionary(): string {
  const messages = Object.entries(MESSAGES).flatMap(([msgtype, type]) =>
    element('message', { name: type.name, msgtype, msgcat: type.isAdmin ? 'admin' : 'app' }, members(type)),
  );
  const parts = [
    element('header', {}, members(HEADER)),
    element('trailer', {}, members({ required: [TRAILER], optional: [] })),
    element('messages', {}, messages),
    element('components', {}),
    element('fields', {}, Object.keys(TAGS).map(Number).flatMap(definition)),
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    "<!-- Bellpost's FIX gateway. Written from main/fix/tags.ts by `npm run schema`. -->",
    ...element('fix', { type: 'FIX', major: 4, minor: 2, servicepack: 0 }, parts.flat()),
    '',
  ].join('\n');
}
