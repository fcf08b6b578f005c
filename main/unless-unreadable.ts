/** Null if `read` throws. What is wrong is left for the caller to say, or for whoever opens or verifies the file. */
export function unlessUnreadable<Result>(read: () => Result): Result | null {
  try {
    return read();
  } catch {
    return null;
  }
}
