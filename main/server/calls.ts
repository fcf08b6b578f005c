/** Returns a function that counts a call, and says whether it is within the limit. */
export function rateLimit(most: number): () => boolean {
  let [since, calls] = [performance.now(), 0];
  return () => {
    if (performance.now() - since >= 1000) [since, calls] = [performance.now(), 0];
    return ++calls <= most;
  };
}

export function callId(text: string): [id: number, call: unknown] | null {
  try {
    const call = JSON.parse(text) as { id: unknown };
    return typeof call.id === 'number' ? [call.id, call] : null;
  } catch {
    return null;
  }
}
