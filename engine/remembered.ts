const MOST_REMEMBERED = 50_000;

/** The same few prices and times recur in row after row and turn after turn, and converting them is most of the cost. */
export function remembered<From, To>(convert: (from: From) => To): (from: From) => To {
  const known = new Map<From, To>();
  return (from) => {
    let to = known.get(from);
    if (to === undefined) {
      if (known.size === MOST_REMEMBERED) known.clear();
      known.set(from, (to = convert(from)));
    }
    return to;
  };
}
