/** Text from a file must not reach a terminal as its control codes. */
export function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, ' ');
}
