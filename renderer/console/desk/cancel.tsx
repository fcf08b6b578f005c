import type { OrderState } from '../../../engine/states.ts';
import type { SeatAction } from '../../../main/api.ts';
import { GLOSSARY } from '../../parts/glossary.ts';
import { follow } from '../../parts/host.ts';
import { counted } from '../../parts/words.ts';
import { act, attempt, checkAll, confirmation } from '../act.ts';

async function cancel(orders: Pick<OrderState, 'id'>[]): Promise<void> {
  const done = `Cancel sent for ${counted(orders.length, 'order')}.`;
  const plain = orders.map(({ id }): SeatAction => ({ do: 'cancel', id }));
  const { refusal } = await checkAll(plain);
  if (!refusal) return act({ actions: plain, done });
  const actions = orders.map(({ id }): SeatAction => ({ do: 'cancel', id, error: true }));
  if ((await checkAll(actions)).refusal) return void (await attempt(plain));
  confirmation.set({
    title: 'Cancel for a Legitimate Error?',
    body: <p>{GLOSSARY['Legitimate Error'][0]} Your claim is logged.</p>,
    warnings: [refusal],
    actions,
    done,
  });
}

/** Where only a Legitimate Error would allow it, the person is asked whether this is one. */
export function cancelOrders(orders: Pick<OrderState, 'id'>[]): void {
  follow(cancel(orders));
}
