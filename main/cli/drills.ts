import type { Command } from 'commander';
import type { TicketOutcome } from '../../engine/drill/broker/outcome.ts';
import { termsText } from '../../engine/ticket.ts';
import type { Grade } from '../../engine/drill/grading/grade.ts';
import { formatMoney, formatPrice, formatShares, formatTime } from '../../engine/format.ts';
import { listDrills } from '../drills/course.ts';
import { dataFolder } from '../paths.ts';
import { printable } from './terminal.ts';

function ticketLine(ticket: TicketOutcome): string {
  const { id, instruction, filled, average, cost } = ticket;
  const got = average
    ? `${formatShares(filled)} at ${formatPrice(average)}, cost ${formatMoney(cost)}`
    : 'nothing traded';
  return `${id} (${instruction}) ${termsText(ticket, ticket)}: ${got}`;
}

export function gradeSummary({ score, parts, mistakes, tickets = [] }: Grade): string {
  const rows = parts.map(
    ({ label, points, most, note }) => `${label.padEnd(24)}${`${points} of ${most}`.padEnd(14)}${note}`,
  );
  const faults = mistakes
    .filter(({ cost }) => cost > 0)
    .map(({ at, rule, cost, message }) => `${formatTime(at)} ${rule}, -${cost}: ${message}`);
  return ['', `Score: ${score} of 100`, ...[...rows, ...tickets.map(ticketLine), ...faults].map((line) => `  ${line}`)]
    .map(printable)
    .join('\n');
}

async function list({ json }: { json?: boolean }): Promise<void> {
  const { drills, problems } = await listDrills(dataFolder());
  for (const problem of problems) console.error(printable(`bellpost: ${problem}`));
  if (json) return console.log(JSON.stringify(drills, null, 2));
  const width = Math.max(...drills.map(({ name }) => name.length)) + 2;
  for (const { lesson, name, title, seat } of drills) {
    console.log(
      printable(
        `${String(lesson ?? '').padStart(2)}  ${name.padEnd(width)}${title}${seat === 'broker' ? ' (Floor broker)' : ''}`,
      ),
    );
  }
  console.log('\nPlay one from Drills in the console, or watch the model DMM: bellpost run NAME --dmm auto --seed 7');
  console.log("In a Floor broker's drill, watch the model broker with --broker auto.");
}

export function addDrills(program: Command): void {
  program.command('drills').description('list the drills').option('--json', 'print the list as JSON').action(list);
}
