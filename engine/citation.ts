/** Whether `rule` is a part of `whole`, as 7.35B(g)(2) is of 7.35B. */
export function isUnder(rule: string, whole: string): boolean {
  return rule.startsWith(`${whole}(`) || rule.startsWith(`${whole} `);
}

/** The drill that teaches this very rule, or else a paragraph above or below it. */
export function teacherOf<Drill extends { teaches: string[] }>(rule: string, drills: Drill[]): Drill | undefined {
  const isKin = (taught: string): boolean => isUnder(rule, taught) || isUnder(taught, rule);
  return drills.find(({ teaches }) => teaches.includes(rule)) ?? drills.find(({ teaches }) => teaches.some(isKin));
}
