import { expect, test } from '../testing/fixture.ts';
import { violations } from './axe.ts';

test('axe finds a button with no name, and faint text', { tag: '@browser' }, async ({ bellpost }) => {
  const page = await bellpost.launch();
  await page.getByRole('main').evaluate((main) => {
    const faint = Object.assign(document.createElement('p'), { textContent: 'Faint' });
    Object.assign(faint.style, { color: '#777', background: '#888' });
    main.replaceChildren(faint, document.createElement('button'));
  });
  const contrast = expect.stringMatching(/^color-contrast: .*Faint/);
  expect(await violations(page, 'colour')).toEqual([contrast]);
  expect(await violations(page, 'all')).toEqual(expect.arrayContaining([contrast, 'button-name: <button></button>']));
});
