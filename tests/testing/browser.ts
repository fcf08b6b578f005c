import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from '@playwright/test';

const QUIET = ['--disable-gpu', '--disable-background-networking', '--disable-component-update'];
const LARGEST_SCRIPT = 2 ** 16;

function within(folders: (string | undefined)[], names: string[]) {
  return names.flatMap((name) => folders.flatMap((folder) => (folder ? join(folder, name) : [])));
}

/** Where Chrome, Chromium and Edge are installed. The headless shell comes first, since it is the lightest. */
function usualPlaces() {
  const { PATH = '', LOCALAPPDATA, PROGRAMFILES, 'PROGRAMFILES(X86)': programFiles32 } = process.env;
  switch (process.platform) {
    case 'win32':
      return within(
        [PROGRAMFILES, programFiles32, LOCALAPPDATA],
        [
          'Google/Chrome/Application/chrome.exe',
          'Chromium/Application/chrome.exe',
          'Microsoft/Edge/Application/msedge.exe',
        ],
      );
    case 'darwin':
      return within(
        ['/Applications', join(homedir(), 'Applications')],
        ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((name) => `${name}.app/Contents/MacOS/${name}`),
      );
    default:
      return within(PATH.split(delimiter), [
        'chromium-headless-shell',
        'google-chrome',
        'google-chrome-stable',
        'chromium',
        'chromium-browser',
        'microsoft-edge',
        'microsoft-edge-stable',
      ]);
  }
}

/** Ubuntu's Chromium is a snap, or a script that starts one, and a snap cannot see the tests' files in /tmp. */
function isSnap(path: string) {
  if (realpathSync(path).endsWith('/snap')) return true;
  return statSync(path).size < LARGEST_SCRIPT && readFileSync(path, 'utf8').includes('/snap/bin/');
}

/** BELLPOST_BROWSER, or else an installed browser, or else the one that Playwright has downloaded. */
export function findBrowser() {
  const places = [...usualPlaces(), chromium.executablePath()];
  return process.env.BELLPOST_BROWSER || places.find((path) => existsSync(path) && !isSnap(path));
}

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: findBrowser(), args: QUIET });
}
