"""A Floor broker that works each customer's ticket with the plainest order that will do.

bellpost trial first-tickets --exec "python3 examples/broker.py"
"""

import json
import sys


def terms_for(ticket, market, is_late):
    """The kind of order for a ticket, or None while there is nothing to do for it."""
    ahead = 1 if ticket["side"] == "buy" else -1
    last = float(market["lastSale"])
    reach = ticket["limit"] or f"{last * (1 + ahead * 0.05):.2f}"
    if ticket["instruction"] == "offset":
        return {"type": "closing-io", "price": reach}
    if ticket["instruction"] == "work":
        shown = ticket["display"]
        return {"type": "peg", "price": reach, "display": shown} if market["phase"] == "trading" else None
    if ticket["instruction"] == "open":
        return {"type": "loo", "price": reach} if market["phase"] != "trading" else None
    if is_late or ticket["mayChange"]:
        # A Closing D Order is taken, and can be pulled, until ten seconds before the bell.
        resting = ahead * min(ahead * last * (1 - ahead * 0.04), ahead * float(reach))
        return {"type": "closing-d", "price": f"{resting:.2f}", "discretion": reach}
    return {"type": "loc", "price": ticket["limit"]} if ticket["limit"] else {"type": "moc"}


worked = {}  # What each ticket asked for when it was last worked.
count = 0
for line in sys.stdin:
    turn = json.loads(line)
    steps = []
    for ticket in turn["tickets"]:
        market = turn["symbols"][ticket["symbol"]]
        # The first imbalance is published as MOC and LOC Orders are cut off.
        terms = terms_for(ticket, market, is_late=market["imbalance"] is not None)
        asked = (ticket["qty"], ticket["limit"])
        if terms is None or worked.get(ticket["id"]) == asked:
            continue
        worked[ticket["id"]] = asked
        steps += [{"do": "cancel", "id": order} for order in ticket["orders"] if order in turn["orders"]]
        left = ticket["qty"] - ticket["filled"]
        if left > 0:
            count += 1
            order = {"do": "order", "id": f"o{count}", "ticket": ticket["id"], "qty": left}
            steps.append({**order, "symbol": ticket["symbol"], "side": ticket["side"], **terms})
    print(json.dumps(steps), flush=True)
