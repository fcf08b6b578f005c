import * as z from 'zod';
import { riskRows } from '../../db/risks.ts';
import type { SessionReader } from '../../db/reader.ts';
import type { Question } from '../../engine/review/views.ts';
import { SOLO_SEATS } from '../../engine/seats/wall.ts';
import { RISK_CHECKS } from '../../engine/seats/risk.ts';

const risksSchema = z.array(z.object({ check: z.enum(RISK_CHECKS), message: z.string() }));

/** A question for each command that went past the desk's limits, up to row `last`. Other seats' wait for the end. */
export function riskQuestions(reader: SessionReader, last: number, hasEnded: boolean): Question[] {
  return riskRows(reader, last)
    .filter(({ seat }) => hasEnded || SOLO_SEATS.some((own) => own === seat))
    .map(({ row, value, command, seq, symbol, seat, person }) => {
      const risks = risksSchema.safeParse(value).data ?? [];
      return {
        key: `risk:${row}`,
        kind: 'risk',
        seq,
        symbol,
        at: command.at,
        rule: '',
        question: `Was there a good reason to go past the desk's limit on ${risks.map(({ check }) => check).join(' and ') || 'risk'}?`,
        message: risks.map(({ message }) => message).join(' '),
        evidence: [
          ['sent', command.do === 'replace' ? 'a change to an order' : `an ${command.do}`],
          ['by', `${person}, at the seat ${seat}`],
        ],
        orders: 'id' in command ? [command.id] : [],
      };
    });
}
