import { formatPrice, formatShares, formatTime } from '../../engine/format.ts';
import { sign, type Price } from '../../engine/price.ts';
import type { AuctionPage } from '../../engine/review/views.ts';
import { SECOND } from '../../engine/time.ts';
import { markup, type Markup } from './html.ts';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [720, 130, 84, 712, 10, 108];

type Point = AuctionPage['published'][number];
type Scale = (value: number) => number;

function scale(least: number, most: number, from: number, to: number): Scale {
  return (value) =>
    Math.round(most === least ? (from + to) / 2 : from + ((to - from) * (value - least)) / (most - least));
}

/** A figure holds until it next changes. A null leaves a gap. */
function steps({ published }: AuctionPage, x: Scale, y: Scale, valueOf: (point: Point) => number | null): string {
  let [path, last] = ['', null as number | null];
  for (const point of published) {
    const value = valueOf(point);
    const next = value === null ? null : y(value);
    if (next === last) continue;
    if (last === null) path += `M${x(point.at)} ${next}`;
    else path += `H${x(point.at)}${next === null ? '' : `V${next}`}`;
    last = next;
  }
  return last === null ? path : `${path}H${RIGHT}`;
}

function chart(
  page: AuctionPage,
  caption: string,
  values: number[],
  label: (value: number) => string,
  draw: (x: Scale, y: Scale) => Markup,
): Markup {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  const start = Math.min(page.published[0]?.at ?? Infinity, page.at - SECOND);
  const [x, y] = [scale(start, page.at, LEFT, RIGHT - 12), scale(least, most, BOTTOM, TOP)];
  const grid = [...new Set([least, most])].map(
    (value) => markup`<path class="grid" d="M${LEFT} ${y(value)}H${RIGHT}"/>
      <text x="${LEFT - 8}" y="${y(value) + 4}" text-anchor="end">${label(value)}</text>`,
  );
  return markup`<figure><figcaption>${caption}</figcaption>
    <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${caption}">${grid}${draw(x, y)}
      <text x="${LEFT}" y="${HEIGHT - 4}">${formatTime(start)}</text>
      <text x="${RIGHT}" y="${HEIGHT - 4}" text-anchor="end">${formatTime(page.at)}</text>
    </svg></figure>`;
}

function priceChart(page: AuctionPage): Markup {
  const { published, band, price, at } = page;
  const prices = [price, band?.low, band?.high, ...published.flatMap((point) => [point.reference, point.clearing])];
  const caption =
    'Reference price (dashed), clearing price (solid), the allowed range (bar) and the Auction Price (dot)';
  const draw = (x: Scale, y: Scale): Markup => {
    const [top, bottom] = [band?.high ? y(band.high) : TOP, band?.low ? y(band.low) : BOTTOM];
    return markup`${band && markup`<path class="band" d="M${x(at)} ${top - 3}V${bottom + 3}"/>`}
      <path class="reference" d="${steps(page, x, y, (point) => point.reference)}"/>
      <path class="clearing" d="${steps(page, x, y, (point) => point.clearing)}"/>
      ${price && markup`<circle cx="${x(at)}" cy="${y(price)}" r="4"/>`}`;
  };
  const known = prices.filter((value): value is Price => Boolean(value));
  return chart(page, caption, known, (value) => formatPrice(value as Price), draw);
}

function imbalanceChart(page: AuctionPage): Markup {
  const signed = ({ side, total }: Point): number => (side ? sign(side) * total : 0);
  const label = (shares: number): string =>
    `${shares > 0 ? 'Buy ' : shares < 0 ? 'Sell ' : ''}${formatShares(Math.abs(shares))}`;
  const draw = (x: Scale, y: Scale): Markup => markup`<path class="grid" d="M${LEFT} ${y(0)}H${RIGHT}"/>
    <path class="imbalance" d="${steps(page, x, y, signed)}"/>`;
  return chart(page, 'Total Imbalance', [0, ...page.published.map(signed)], label, draw);
}

/** What was published before the auction, as inline SVG. */
export function charts(page: AuctionPage): Markup {
  if (page.published.length === 0) return markup`<p>Nothing was published before this auction.</p>`;
  return markup`${priceChart(page)}${imbalanceChart(page)}`;
}
