// A DMM that runs each auction at the nearest price that keeps its position within the limit.
//   bellpost trial late-flip --program examples/closer.ts
import type { AuctionPrice, Play, Setup, Step } from 'bellpost';

export default function begin({ positionLimit }: Setup): Play {
  const limit = positionLimit ?? Infinity;

  return (turn) =>
    Object.entries(turn.symbols).flatMap(([symbol, { auction, position }]): Step[] => {
      if (!auction) return [];
      const held = ({ least }: AuctionPrice): number =>
        Math.abs(position + (least ? (least.side === 'buy' ? least.qty : -least.qty) : 0));
      // Prices run outward from the reference price, so the first that fits is the nearest.
      const { price, least } =
        auction.prices.find((choice) => held(choice) <= limit) ??
        auction.prices.reduce((best, choice) => (held(choice) < held(best) ? choice : best));
      return [{ do: 'auction', symbol, price, ...least }];
    });
}
