import './results.css';
import { type ReactNode, useEffect } from 'react';
import { createPortal } from 'react-dom';
import { formatPrice } from '../../../engine/format.ts';
import type { InstructorView, Projector } from '../../../main/class/api.ts';
import { ownWindows, putBack, toggleWindow } from '../../console/layout/own-windows.ts';
import { Button, Check, Select } from '../../parts/Controls.tsx';
import { Problem } from '../../parts/Fields.tsx';
import { Bar } from '../../parts/Figures.tsx';
import { Empty } from '../../parts/Section.tsx';
import { createStore, useStore } from '../../parts/store.ts';
import { Cited, Rule } from '../../parts/Term.tsx';
import { AUCTION_WORDS } from '../../parts/words.ts';
import { useQuestion } from '../../review/question.ts';
import { Invitation } from '../instructor/Invitation.tsx';
import { Name } from '../parts.tsx';
import { peopleText } from '../words.ts';
import { type Auction, ClassCurve, crowdsOf } from './ClassCurve.tsx';
import { Scores } from './Scores.tsx';

const MOST_MISTAKES = 5;
const MOST_NAMES_TO_A_MISTAKE = 6;

/** Names are off until asked for, since this page is for the wall. */
const shown = createStore({ names: false, auction: 0 });

/** It changes whenever there are new results to ask for. */
export function resultsEdition({ round, grid }: InstructorView): number {
  return round * 10_000 + grid.filter(({ finished }) => finished).length;
}

function auctionText({ symbol, kind }: Auction): string {
  return `${symbol}, ${AUCTION_WORDS[kind].name}`;
}

function Names({ names, most = Infinity }: { names: string[]; most?: number }): ReactNode {
  return (
    <span className="names">
      {names.slice(0, most).map((name, index) => (
        <Name key={index}>{name}</Name>
      ))}
      {names.length > most && <span>and {names.length - most} more</span>}
    </span>
  );
}

function Prices({ auction, limit }: { auction: Auction; limit: number }): ReactNode {
  const { curve, modelPrice, missed, prices } = auction;
  const handed = prices.filter(({ by }) => by === 'exchange').length;
  const notes = [
    curve?.decision && `Best: ${formatPrice(curve.decision.best.price)}.`,
    modelPrice && `The model chose ${formatPrice(modelPrice)}.`,
    handed > 0 && `${peopleText(handed)} left it to the Exchange.`,
    missed > 0 && `${peopleText(missed)} never ran it.`,
  ];
  return (
    <>
      {prices.length > 0 ? (
        <ClassCurve auction={auction} limit={limit} />
      ) : (
        <Empty>Nobody set a price in this auction.</Empty>
      )}
      <p>{notes.filter(Boolean).join(' ')}</p>
      {prices.some(({ name }) => name !== null) && (
        <ul className="crowds scrolls" aria-label="Who chose each price" tabIndex={0}>
          {crowdsOf(auction).map(({ price, people }) => (
            <li key={price}>
              <strong className="mono">{formatPrice(price)}</strong>
              <Names names={people.flatMap(({ name }) => name ?? [])} />
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

function Mistakes({ mistakes, scores }: Projector): ReactNode {
  if (mistakes.length === 0) return <Empty>None. Nothing was refused, found or left undone.</Empty>;
  return (
    <ol className="common scrolls" aria-label="Commonest mistakes" tabIndex={0}>
      {mistakes.slice(0, MOST_MISTAKES).map(({ rule, example, people, names }) => (
        <li key={rule}>
          <span className="common-head bad">
            <strong>
              {people} of {scores.length}
            </strong>
            <Bar part={people} whole={scores.length} />
            <Rule rule={rule} />
          </span>
          <p>
            {people > 1 && <span className="muted">For example: </span>}
            <Cited text={example} />
          </p>
          <Names names={names} most={MOST_NAMES_TO_A_MISTAKE} />
        </li>
      ))}
    </ol>
  );
}

/** The wall has no `controls`, and no results while anyone could still copy the best price from it. */
function Results({ view, controls }: { view: InstructorView; controls?: ReactNode }): ReactNode {
  const choice = useStore(shown);
  const isReady = view.isDrill && (controls !== undefined || view.stage === 'over');
  const { answer, error } = useQuestion('projector', isReady ? { names: choice.names } : null, resultsEdition(view));
  // An answer with names must not linger once they are switched off.
  const results = answer && (choice.names || answer.scores.every(({ name }) => name === null)) ? answer : null;
  const auctions = results?.auctions ?? [];
  const index = choice.auction < auctions.length ? choice.auction : 0;
  const auction = auctions[index];
  const playing = view.grid.filter(({ id, finished }) => id !== null && !finished).length;
  return (
    <main className="projector">
      <div className="projector-head">
        <h2>{results?.scores.length && auction ? `Everyone’s price: ${auctionText(auction)}` : view.title}</h2>
        {view.stage === 'playing' && <span className="muted">{peopleText(playing)} still playing</span>}
        {controls && auctions.length > 1 && (
          <Select
            label="Auction"
            options={auctions.map((each, at) => [`${at}`, auctionText(each)] as const)}
            value={`${index}`}
            onChange={(at) => shown.set({ ...choice, auction: Number(at) })}
          />
        )}
        {controls}
      </div>
      <Problem>{error}</Problem>
      {(!isReady || results?.scores.length === 0) && (
        <div className="projector-idle">
          <Invitation view={view} />
          <Empty>
            {view.isDrill ? 'Prices and mistakes appear here after the round.' : 'A plain scenario has no grades.'}
          </Empty>
        </div>
      )}
      {!!results?.scores.length && (
        <>
          <section className="stack projector-prices" aria-label="Prices">
            {auction ? <Prices auction={auction} limit={results.positionLimit} /> : <Empty>No auction fell due.</Empty>}
          </section>
          <section className="stack projector-side" aria-label="Scores and mistakes">
            <Scores scores={results.scores} />
            <h3>Commonest mistakes</h3>
            <Mistakes {...results} />
          </section>
        </>
      )}
    </main>
  );
}

export function ProjectorPage({ view }: { view: InstructorView }): ReactNode {
  const choice = useStore(shown);
  const isOut = !!useStore(ownWindows).projector;
  const controls = (
    <>
      <label className="inline">
        Names
        <Check
          role="switch"
          label="Names"
          checked={choice.names}
          onChange={(names) => shown.set({ ...choice, names })}
        />
      </label>
      <Button onPress={() => toggleWindow('projector')}>{isOut ? 'Close its window' : 'Open in its own window'}</Button>
    </>
  );
  return <Results view={view} controls={controls} />;
}

/** The same page on a second display, so that the grid stays the instructor's own. */
export function ProjectorWindow({ view }: { view: InstructorView }): ReactNode {
  const own = useStore(ownWindows).projector;
  useEffect(() => () => putBack('projector'), []);
  return own && createPortal(<Results view={view} />, own.document.body);
}
