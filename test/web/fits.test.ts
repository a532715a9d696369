import { expect, it } from 'vitest';
import { button, describeInBrowser, downloaded, field, textOf } from './browser.js';

describeInBrowser('fits in the workbench', (open) => {
  it('gives the limits of a fit with its zones, and refuses a class that does not exist', async () => {
    const page = await open();
    await button(page, 'Fits').click();
    const card = page.getByRole('region', { name: 'Limits and fits' });
    await textOf(card).toContain('Least clearance 0.009 Greatest clearance 0.05');
    await field(card, 'Size and classes').fill('85 H7/k6');
    await textOf(card).toMatch(/transition fit.*Hole H7 \+0.035 0 .*Shaft k6 \+0.025 \+0.003 /);
    expect(await card.getByRole('img', { name: 'Tolerance zones' }).textContent()).toMatch(/\+35.*\+25\+3/);
    await field(card, 'Recommended fits').selectOption('85 H7/h6');
    await textOf(card).toContain('Least clearance 0 Greatest clearance 0.057');
    expect((await downloaded(page, button(card, 'HTML'))).text).toContain('85 H7/h6');
    await field(card, 'Size and classes').fill('10 t6');
    await textOf(card).toMatch(/Error: .*t6/);
  });

  it('designs a GO/NO-GO gauge by either scheme, and remembers it', async () => {
    const page = await open();
    await button(page, 'Fits').click();
    const card = page.getByRole('region', { name: 'GO/NO-GO gauge' });
    await textOf(card).toContain('GO 30.007 30.011 30 NO-GO 30.05 30.054');
    expect(await card.getByRole('img', { name: /^Zones/ }).textContent()).toContain('+52');
    await field(card, 'Size').fill('.250...254');
    await field(card, 'Unit').selectOption('in');
    await field(card, 'Kind').selectOption('pin');
    await page.reload();
    await textOf(card).toMatch(/Part 0.25 0.254 .*Gauge snap Scheme percent/);
  });
});
