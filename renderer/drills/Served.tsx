import type { ReactNode } from 'react';
import type { TicketOutcome } from '../../engine/drill/broker/outcome.ts';
import { formatMoney, formatShares } from '../../engine/format.ts';
import { INSTRUCTION_TEXT, termsText } from '../../engine/ticket.ts';
import { Section } from '../parts/Section.tsx';
import { NONE, priceText } from '../parts/words.ts';
import { TicketPlot, type TicketsProps } from './TicketPlot.tsx';

function verdict({
  broken,
  owed,
  qty,
  filled,
  excused,
  late,
  instruction,
}: TicketOutcome): [text: string, tone: string] {
  if (broken.length > 0) return ['Instruction broken', 'bad'];
  if (filled + excused < owed) return [`${formatShares(owed - filled - excused)} unfilled`, 'bad'];
  if (late > 0) return ['Left to the close', 'warning'];
  if (qty === 0) return ['Pulled in time', 'good'];
  if (filled >= qty) return ['Filled', 'good'];
  if (instruction === 'offset') return ['No more to offset', 'good'];
  return [excused > 0 ? 'Held by its limit' : 'Called too late', 'good'];
}

/** Under Filled, Average, Close and Cost. */
const FIGURES: ((ticket?: TicketOutcome) => string)[] = [
  (ticket) => formatShares(ticket?.filled ?? 0),
  (ticket) => priceText(ticket?.average),
  (ticket) => priceText(ticket?.benchmark),
  (ticket) => (ticket?.filled ? formatMoney(ticket.cost) : NONE),
];

function Row({ ticket, model }: { ticket: TicketOutcome; model: TicketOutcome | undefined }): ReactNode {
  const { id, instruction, versions, qty } = ticket;
  const [text, tone] = verdict(ticket);
  return (
    <tr>
      <th scope="row" className="text">
        {id} {termsText(ticket, qty > 0 ? ticket : (versions.at(-2) ?? ticket))}
        <p className="muted">{INSTRUCTION_TEXT[instruction]}</p>
      </th>
      {FIGURES.map((figure, column) => (
        <td key={column}>
          {figure(ticket)}
          <p className="muted">{figure(model)}</p>
        </td>
      ))}
      <td className="text">
        <span className={tone}>{text}</span>
        <p className="muted">{model ? verdict(model)[0] : NONE}</p>
      </td>
    </tr>
  );
}

/** What each customer got, beside what the model broker got them. */
export function Served({ cutOffs, start, tickets, model }: TicketsProps): ReactNode {
  return (
    <>
      <Section title="What each customer got" aside={<span className="muted">Yours, with the model’s under it</span>}>
        <table className="plain served" aria-label="Your tickets and the model's">
          <thead>
            <tr>
              <th className="text">Ticket</th>
              <th>Filled</th>
              <th>Average</th>
              <th>Close</th>
              <th>Cost</th>
              <th className="text">Outcome</th>
            </tr>
          </thead>
          <tbody>
            {tickets.map((ticket) => (
              <Row key={ticket.id} ticket={ticket} model={model.find(({ id }) => id === ticket.id)} />
            ))}
          </tbody>
        </table>
      </Section>
      <Section title="How each was worked">
        <TicketPlot tickets={tickets} model={model} cutOffs={cutOffs} start={start} />
        <p className="muted footnote">
          A square is a customer’s call, a triangle an order and a dot a fill: yours above the line, and the model’s
          below. It had the same tickets, but orders move the market, so its close may differ from yours.
        </p>
      </Section>
    </>
  );
}
