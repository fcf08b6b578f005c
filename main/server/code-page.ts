import { createHash } from 'node:crypto';
import type { ServerResponse } from 'node:http';

const STYLE = `
:root { color-scheme: dark light; font: 18px/1.5 system-ui, sans-serif }
main { max-width: 24rem; margin: 18vh auto; padding: 0 1rem }
label, input, button { display: block; box-sizing: border-box; width: 100%; margin-top: .5rem; font: inherit }
input, button { padding: .6rem }
input { font-family: monospace; letter-spacing: .2em; text-transform: uppercase }`;

const POLICY = `default-src 'none'; style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'; form-action 'self'; frame-ancestors 'none'`;

/** All that someone without the code is shown. It holds nothing that they sent. */
export function askForCode(response: ServerResponse, wasWrong: boolean): void {
  const headers = { 'Content-Type': 'text/html; charset=utf-8', 'Content-Security-Policy': POLICY };
  response.writeHead(wasWrong ? 403 : 200, { ...headers, 'Cache-Control': 'no-store', Connection: 'close' }).end(
    `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Bellpost</title>
<style>${STYLE}</style><main><h1>Join a class</h1>
<p>${wasWrong ? "That is not this class's code. " : ''}The code is on the instructor's screen.</p>
<form action="/"><label for="code">Class code</label>
<input id="code" name="code" required autofocus autocomplete="off" spellcheck="false"><button>Continue</button></form></main>`,
  );
}
