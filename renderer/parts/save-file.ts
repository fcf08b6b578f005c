/** Long enough for the browser to have begun the download. */
const KEPT_MS = 60_000;

/** Offers a CSV file as a download. It is put together here, since a seat can reach no disk but its own. */
export function saveFile(pieces: string[], name: string): void {
  const href = URL.createObjectURL(new Blob(pieces, { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}
