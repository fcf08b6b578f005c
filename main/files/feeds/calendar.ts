const [MONDAY, WEDNESDAY, THURSDAY, FRIDAY] = [1, 3, 4, 5];
const BY_EXCEPTION = ['1997-12-26', '1999-12-31', '2003-12-26'];

/** Whether NYSE closes at 13:00 on a date, given as yyyy-mm-dd. The rule has held since 1995. */
export function isHalfDay(date: string): boolean {
  const [year, day, weekday] = [Number(date.slice(0, 4)), date.slice(5), new Date(date).getUTCDay()];
  // On a Friday the eve is itself the holiday.
  const isEve = weekday >= MONDAY && weekday <= THURSDAY;
  // Before 2013 a Fourth of July on a Thursday shortened the day after it, not the day before.
  if (day === '07-03') return isEve && (weekday !== WEDNESDAY || year >= 2013);
  if (day === '07-05') return weekday === FRIDAY && year < 2013;
  if (day === '12-24') return isEve;
  const followsThanksgiving = weekday === FRIDAY && day >= '11-23' && day <= '11-29';
  return followsThanksgiving || BY_EXCEPTION.includes(date);
}
