import type { ReactNode } from 'react';
import type { FixMessage } from '../../main/fix/api.ts';
import { Empty, Section } from '../parts/Section.tsx';
import { meaningOf, summary, type Tags, typeText, visible } from './words.ts';

/** Every field of one message, in the order sent. */
export function MessageFields({ message, tags }: { message: FixMessage | null; tags: Tags }): ReactNode {
  return (
    <Section title="Fields" aside={message && typeText(tags, message).slice(0, 30)} className="fix-fields">
      {message ? (
        <div className="scrolls" tabIndex={0} role="group" aria-label="Fields of the message">
          <p className="fix-says">{summary(tags, message)}</p>
          <table>
            <thead className="unseen">
              <tr>
                <th scope="col">Tag</th>
                <th scope="col">Name</th>
                <th scope="col">Value</th>
              </tr>
            </thead>
            <tbody>
              {message.fields.map(([tag, value], index) => (
                <tr key={index}>
                  <td className="fix-tag">{tag || ''}</td>
                  <td className="fix-name">{tags[tag]?.name ?? (tag ? 'Unknown' : 'No tag')}</td>
                  <td className="fix-value">
                    <bdi className="mono">{visible(value)}</bdi>{' '}
                    <span className="fix-meaning">{meaningOf(tags, tag, value)}</span>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      ) : (
        <Empty>Choose a message, by a click or with ↑ and ↓ in the list, to see each of its fields.</Empty>
      )}
    </Section>
  );
}
