import type { ReactNode } from 'react';
import { formatMoney, formatPrice, formatShares } from '../../../engine/format.ts';
import { type Side, SIDES } from '../../../engine/price.ts';
import type { AuctionPreview, NextAuction } from '../../../engine/seats/views.ts';
import type { SeatAction, SessionView } from '../../../main/api.ts';
import { useIsExam } from '../../drills/state.ts';
import { Allocation } from '../../parts/Allocation.tsx';
import { Button, Segmented } from '../../parts/Controls.tsx';
import { Form, Line, PriceField, SharesField } from '../../parts/Fields.tsx';
import { Figure } from '../../parts/Figures.tsx';
import { follow, useAnswer } from '../../parts/host.ts';
import { useKeys } from '../../parts/keys.ts';
import { Rule, Term } from '../../parts/Term.tsx';
import { AUCTION_WORDS, counted, moveText, NONE, positionText, SIDE_NAMES, sidedText } from '../../parts/words.ts';
import { attempt, confirmation } from '../act.ts';
import { Cited, Warnings } from '../Verdicts.tsx';
import { askPreview, type Plan, type Question, supplyOf } from './plan.ts';

const SIDE_OPTIONS = SIDES.map((side) => [side, SIDE_NAMES[side]] as const);

function Consequences({ outcome }: { outcome: AuctionPreview['outcome'] | undefined }): ReactNode {
  return (
    <>
      <Figure label={<Term name="Position">Your position</Term>}>
        {outcome ? `${positionText(outcome.positionBefore)} → ${positionText(outcome.positionAfter)}` : NONE}
      </Figure>
      <Figure label={<Term name="Capital">Capital committed</Term>}>
        {outcome ? formatMoney(outcome.capital) : NONE}
      </Figure>
      <Figure label={<Term name="Move">Move from last sale</Term>}>
        {outcome?.price
          ? `${moveText(outcome.move)} · ${formatShares(Math.abs(Math.round(outcome.moveBasisPoints)))} bp`
          : NONE}
      </Figure>
      {!!outcome?.selfTradePrevented && (
        <Figure label={<Term name="Self-trade prevention" />}>{counted(outcome.selfTradePrevented, 'share')}</Figure>
      )}
    </>
  );
}

/** It stays live, since orders may still arrive while the person decides. */
function Summary({ question }: { question: Question }): ReactNode {
  const { answer } = useAnswer(askPreview, question);
  const { outcome, refusal, warnings } = answer?.preview ?? {};
  return (
    <>
      <dl className="facts">
        <Figure label="Volume">{outcome ? counted(outcome.volume, 'share') : NONE}</Figure>
        <Figure label="Your Auction Liquidity">{answer ? sidedText(answer.liquidity) : NONE}</Figure>
        <Consequences outcome={outcome} />
      </dl>
      {refusal && <Cited tone="bad" note={refusal} />}
      <Warnings warnings={warnings} />
      <p className="muted">An auction cannot be undone.</p>
    </>
  );
}

async function approve(question: Question, { kind }: NextAuction): Promise<void> {
  const { args, liquidity } = await askPreview(question);
  const actions: SeatAction[] = [{ do: 'auction', by: 'dmm', ...args }];
  if (!(await attempt(actions))) return;
  const { verb, past } = AUCTION_WORDS[kind];
  const how = args.price ? `at $${formatPrice(args.price)}` : kind === 'close' ? 'with no trade' : 'on a quote';
  confirmation.set({
    title: `${verb} ${args.symbol} ${how}?`,
    body: <Summary question={{ ...question, liquidity, least: false }} />,
    actions,
    done: `${args.symbol} ${past} ${how}.`,
  });
}

function approveText({ kind }: NextAuction, outcome: AuctionPreview['outcome'] | undefined): string {
  if (!outcome) return 'Approve';
  if (outcome.price === null) return kind === 'close' ? 'Approve, with no trade' : 'Approve, on a quote';
  return `Approve ${formatShares(outcome.volume)} at $${formatPrice(outcome.price)}`;
}

function Checks({ checks }: { checks: AuctionPreview['checks'] }): ReactNode {
  return (
    <ul className="checks" aria-label="Rule checks">
      {checks.map(({ rule, label, passed }) => (
        <li key={rule + label} className={passed ? undefined : 'bad'}>
          <span className={passed ? 'good' : undefined} role="img" aria-label={passed ? 'Passed' : 'Failed'}>
            {passed ? '✓' : '✕'}
          </span>
          <span>{label}</span>
          <Rule rule={rule} />
        </li>
      ))}
    </ul>
  );
}

interface Props {
  session: SessionView;
  auction: NextAuction;
  plan: Plan;
}

export function Approval({ session: { symbol, firstPreview }, auction, plan }: Props): ReactNode {
  const question = typeof plan.question === 'string' ? null : plan.question;
  const { answer: latest, error } = useAnswer(askPreview, question);
  const answer = question && firstPreview && latest?.args.symbol !== symbol.symbol ? firstPreview : latest;
  const preview = answer?.preview;
  const offsetting = preview?.most?.side ?? 'sell';
  const supply = plan.supply ?? supplyOf(answer?.liquidity ?? null, offsetting);
  const setSide = (side: Side): void => plan.setSupply({ ...supply, side });
  const submit = (): void => void (question && follow(approve(question, auction)));
  const suggest = (): void => {
    plan.setPrice(auction.suggestion.price);
    plan.setSupply(null);
  };
  const isExam = useIsExam();
  useKeys({ 'Ctrl+Enter': submit, M: !isExam && suggest });
  const behind = !!answer && (answer.args.symbol !== symbol.symbol || (answer.args.price ?? null) !== question?.price);
  const unread = typeof plan.question === 'string' ? plan.question : error;
  return (
    <div className="approval" aria-busy={behind}>
      <Form label="Approval" onSubmit={submit} onSide={setSide}>
        <Line label={<Term name="Auction Price" />}>
          <Button kind="small" hint="M" disabled={isExam} onPress={suggest}>
            Suggest
          </Button>
          <PriceField
            first
            label="Auction Price"
            placeholder="No price"
            value={plan.priceText}
            onChange={plan.setPriceText}
          />
        </Line>
        <Line label={<Term name="Auction Liquidity" />}>
          <Segmented label="Side of Auction Liquidity" options={SIDE_OPTIONS} value={supply.side} onChange={setSide} />
          <SharesField
            label="Auction Liquidity"
            lot={symbol.roundLot}
            value={supply.qty}
            onChange={(qty) => plan.setSupply({ ...supply, qty })}
          />
        </Line>
        <div className="limits">
          <button type="button" aria-pressed={!plan.supply} onClick={() => plan.setSupply(null)}>
            Least: {preview ? sidedText(preview.least) : NONE}
          </button>
          <button type="button" onClick={() => plan.setSupply(supplyOf(preview?.most ?? null, offsetting))}>
            Most: {preview ? sidedText(preview.most) : NONE}
          </button>
        </div>
        <Checks checks={preview?.checks ?? []} />
        <Button submit kind="approve" hint="Ctrl+Enter" disabled={!preview || preview.refusal !== null}>
          {approveText(auction, preview?.outcome)}
        </Button>
        <div className="verdict" role="status">
          {unread && <p className="note tone-bad">{unread}</p>}
          {preview?.refusal && <Cited tone={auction.blocked ? 'warning' : 'bad'} note={preview.refusal} />}
          {!preview?.refusal && <Warnings warnings={preview?.warnings} />}
          {preview && !preview.refusal && preview.warnings.length === 0 && (
            <p className="muted">{auction.manualBecause ?? 'Legal as it stands. You will be asked to confirm.'}</p>
          )}
        </div>
      </Form>
      <Allocation title="Who would trade" kind={auction.kind} rows={preview?.outcome?.allocation ?? null} />
      <dl className="facts">
        <Consequences outcome={preview?.outcome} />
      </dl>
    </div>
  );
}
