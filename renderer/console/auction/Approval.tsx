import type { ReactNode } from 'react';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import { type Side, SIDES } from '../../../engine/price.ts';
import type { AuctionPreview, NextAuction } from '../../../engine/seats/views.ts';
import type { SessionView } from '../../../main/api.ts';
import { useIsExam } from '../../drills/state.ts';
import { Allocation } from '../../parts/Allocation.tsx';
import { Button, Segmented } from '../../parts/Controls.tsx';
import { Form, Line, PriceField, SharesField } from '../../parts/Fields.tsx';
import { follow, useAnswer } from '../../parts/host.ts';
import { useKeys } from '../../parts/keys.ts';
import { useIsWatched } from '../../parts/role.ts';
import { Rule, Term } from '../../parts/Term.tsx';
import { NONE, SIDE_NAMES, sidedText } from '../../parts/words.ts';
import { Risks } from '../Risks.tsx';
import { Cited, Warnings } from '../Verdicts.tsx';
import { approve, Consequences } from './confirm.tsx';
import { askPreview, type Plan, supplyOf } from './plan.ts';

const SIDE_OPTIONS = SIDES.map((side) => [side, SIDE_NAMES[side]] as const);

function approveText({ kind }: NextAuction, outcome: AuctionPreview['outcome'] | undefined): string {
  if (!outcome) return 'Approve';
  if (outcome.price === null) return kind === 'close' ? 'Approve, with no trade' : 'Approve, on a quote';
  return `Approve ${formatShares(outcome.volume)} at $${formatPrice(outcome.price)}`;
}

function noteOn({ manualBecause, risks }: AuctionPreview, auction: NextAuction): string {
  const legal = risks.length > 0 ? 'Legal, but past the desk’s limits.' : 'Legal as it stands.';
  return manualBecause ?? auction.manualBecause ?? `${legal} You will be asked to confirm.`;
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
  const isWatched = useIsWatched();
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
            follows={plan.follows}
            value={plan.priceText}
            onChange={plan.setPriceText}
          />
        </Line>
        <Line label={<Term name="Auction Liquidity" />}>
          <Segmented label="Side of Auction Liquidity" options={SIDE_OPTIONS} value={supply.side} onChange={setSide} />
          <SharesField
            label="Auction Liquidity"
            lot={symbol.roundLot}
            follows={!plan.supply}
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
        <Button
          submit
          kind={preview?.risks.length ? 'caution' : 'approve'}
          hint="Ctrl+Enter"
          disabled={isWatched || !preview || preview.refusal !== null}
        >
          {approveText(auction, preview?.outcome)}
        </Button>
        <div className="verdict" role="status">
          {unread && <p className="note tone-bad">{unread}</p>}
          {preview?.refusal && <Cited tone={auction.blocked ? 'warning' : 'bad'} note={preview.refusal} />}
          {!preview?.refusal && <Warnings warnings={preview?.warnings} />}
          <Risks brief risks={preview?.risks} />
          {preview && !preview.refusal && preview.warnings.length === 0 && (
            <p className="muted">{noteOn(preview, auction)}</p>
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
