import { useCallback, useEffect, useState } from 'react';
import type { SidedShares } from '../../../engine/events.ts';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import type { Price, Side } from '../../../engine/price.ts';
import type { SymbolView } from '../../../engine/seats/views.ts';
import type { Previewed } from '../../../main/api.ts';
import { call, send } from '../../parts/host.ts';
import { share } from '../../parts/store.ts';
import { readPrice, readShares, sided } from '../../parts/words.ts';

/** The text in the Auction Liquidity's fields. */
export interface Supply {
  side: Side;
  qty: string;
}

export interface Question {
  symbol: string;
  price: Price | null;
  liquidity: SidedShares | null;
  /** The liquidity is only what the ladder showed as the least: take the least as it stands. */
  least: boolean;
}

/** The price and liquidity that the person is trying. */
export interface Plan {
  priceText: string;
  /** The person has not chosen a price yet. */
  follows: boolean;
  price: Price | null;
  /** Null while it follows the least that is legal. */
  supply: Supply | null;
  /** A sentence where the fields cannot be read. */
  question: Question | string;
  setPriceText: (text: string) => void;
  setPrice: (price: Price | null) => void;
  setSupply: (supply: Supply | null) => void;
}

export function supplyOf(liquidity: SidedShares | null, otherwise: Side): Supply {
  return { side: liquidity?.side ?? otherwise, qty: formatShares(liquidity?.qty ?? 0) };
}

export async function askPreview(question: Question): Promise<Previewed> {
  const { symbol, price, liquidity } = question;
  const args = { symbol, ...(price !== null && { price }), ...liquidity };
  const preview = await call('preview', args);
  const least = price === null ? null : preview.least;
  if (!question.least || share(liquidity, least) === liquidity) return { args, liquidity, preview };
  return askPreview({ symbol, price, liquidity: least, least: false });
}

function textOf(price: Price | null | undefined): string {
  return price ? formatPrice(price) : '';
}

function read({ symbol, post }: SymbolView, priceText: string, supply: Supply | null): Question | string {
  const price = readPrice(priceText);
  if (price === null && priceText.trim() !== '') return 'Give the price in dollars, such as 10.02.';
  const shown = post?.auction?.ladder.find((row) => row.price === price)?.least ?? null;
  if (!supply) return { symbol, price, liquidity: shown, least: true };
  const qty = supply.qty.trim() === '' ? 0 : readShares(supply.qty);
  if (qty === null) return 'Give the Auction Liquidity in whole shares, such as 700.';
  return { symbol, price, liquidity: sided(supply.side, qty), least: false };
}

export function usePlan(view: SymbolView): Plan {
  const auction = view.post?.auction;
  const [typed, setPriceText] = useState<string | null>(null);
  const [supply, setSupply] = useState<Supply | null>(null);

  // What was tried for one auction must not carry over to the next.
  const which = `${view.symbol} ${view.auctions.length} ${auction?.kind}`;
  const [triedFor, setTriedFor] = useState(which);
  if (triedFor !== which) {
    setTriedFor(which);
    setPriceText(null);
    setSupply(null);
  }

  const priceText = typed ?? textOf(auction?.startingPrice);
  const price = readPrice(priceText);

  // The ladder follows the price once that nears either of its ends.
  const [top, bottom] = [auction?.ladder[2]?.price, auction?.ladder.at(-3)?.price];
  const centre = price && top && bottom && (price > top || price < bottom) ? price : null;
  useEffect(() => {
    if (centre !== null) send('focus', { auctionCentre: centre });
  }, [centre, view.symbol]);

  const setPrice = useCallback((next: Price | null): void => setPriceText(textOf(next)), []);
  return {
    priceText,
    follows: typed === null,
    price,
    supply,
    question: read(view, priceText, supply),
    setPriceText,
    setPrice,
    setSupply,
  };
}
