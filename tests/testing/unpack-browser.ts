/** Once, before the workers start: each would take another's half-unpacked browser for a whole one. */
export default async function unpackBrowser() {
  if (process.platform === 'linux') await (await import('@sparticuz/chromium')).default.executablePath();
}
