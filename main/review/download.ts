import type { ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import type { Operator } from '../host/operator.ts';
import { exported, exportName } from './export.ts';

/** Sends a browser an export of the session that is under review. */
export async function download(
  { supervisor }: Operator,
  query: URLSearchParams,
  response: ServerResponse,
): Promise<void> {
  const format = query.get('format');
  if (!supervisor.shown || (format !== 'csv' && format !== 'html')) {
    return void response.writeHead(404, { 'Content-Type': 'text/plain' }).end('There is no such export.\n');
  }
  const { review } = supervisor.opened;
  const name = encodeURIComponent(exportName(review, format)).replaceAll("'", '%27');
  response.writeHead(200, {
    'Content-Type': `text/${format}; charset=utf-8`,
    'Content-Disposition': `attachment; filename*=UTF-8''${name}`,
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-store',
  });
  // A failure ends the connection, and the browser then says that the download failed.
  await pipeline(exported(review, format), response).catch(() => null);
}
