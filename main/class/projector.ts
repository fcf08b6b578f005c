import type { Grade } from '../../engine/drill/grading/grade.ts';
import type { Duty } from '../../engine/drill/grading/record.ts';
import { outcomeOf } from '../drills/outcome.ts';
import { InputError } from '../files/input-error.ts';
import type { Projector, Role } from './api.ts';
import type { Classroom } from './classroom.ts';
import { roleIn } from './grid.ts';

interface Finisher {
  name: string | null;
  role: Role;
  grade: Grade;
  duties: Duty[];
}

/** By symbol, kind and which of those it is, since a symbol may reopen twice. */
function keyed(duties: Duty[]): Map<string, Duty> {
  const byKey = new Map<string, Duty>();
  for (const duty of duties) {
    let key = `${duty.symbol} ${duty.kind}`;
    while (byKey.has(key)) key += '+';
    byKey.set(key, duty);
  }
  return byKey;
}

function auctionsOf(finishers: Finisher[], modelDuties: Duty[], isFloor: boolean): Projector['auctions'] {
  const models = keyed(modelDuties);
  const auctions = new Map<string, Projector['auctions'][number]>();
  for (const { name, duties } of finishers) {
    for (const [key, duty] of keyed(duties)) {
      const { symbol, kind, run, decision, carried } = duty;
      const model = models.get(key);
      const curve = model?.decision ? model : null;
      const modelPrice = model?.run?.price ?? null;
      const auction = auctions.get(key) ?? { symbol, kind, curve, modelPrice, prices: [], missed: 0 };
      auctions.set(key, auction);
      if (decision && (isFloor || !auction.curve)) auction.curve = duty;
      const positionAfter = decision?.positionAfter ?? carried?.position ?? null;
      if (run?.price) auction.prices.push({ name, price: run.price, by: run.by, positionAfter });
      if (!run) auction.missed++;
    }
  }
  for (const { prices } of auctions.values()) prices.sort((a, b) => a.price - b.price);
  return [...auctions.values()];
}

function mistakesOf(finishers: Finisher[]): Projector['mistakes'] {
  const byRule = new Map<string, { example: string; by: Set<Finisher>; points: number }>();
  for (const finisher of finishers) {
    for (const { rule, message, cost } of finisher.grade.mistakes) {
      const { example = message, by = new Set<Finisher>(), points = 0 } = byRule.get(rule) ?? {};
      byRule.set(rule, { example, by: by.add(finisher), points: points + cost });
    }
  }
  return [...byRule]
    .map(([rule, { example, by, points }]) => {
      const names = [...by].flatMap(({ name }) => name ?? []);
      return { rule, example, people: by.size, points: Math.round(points), names };
    })
    .sort((a, b) => b.people - a.people || b.points - a.points);
}

/** Without `names`, none is sent. */
export async function projectorOf(classroom: Classroom, names: boolean): Promise<Projector> {
  const { record, round } = classroom;
  const { drill } = round.loaded.scenario;
  if (!drill) throw new InputError('A plain scenario has no grades to show.');
  const finishers = record.trainees.flatMap((trainee): Finisher[] => {
    const [session, seat] = [round.marketOf(trainee)?.session, round.seatOf(trainee)];
    if (!session?.proctor.isOver || !seat) return [];
    const outcome = outcomeOf(session.simulation, round.floor ? seat : undefined);
    return [{ name: names ? trainee.name : null, role: roleIn(classroom, trainee), ...outcome }];
  });
  const model = finishers.length > 0 ? await round.model() : null;
  return {
    positionLimit: drill.positionLimit,
    auctions: auctionsOf(finishers, model?.drillRecord?.duties ?? [], round.floor !== null),
    mistakes: mistakesOf(finishers),
    scores: finishers
      .map(({ name, role, grade }) => ({ name, role, score: grade.score }))
      .sort((a, b) => b.score - a.score),
  };
}
