import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { read } from '../helpers.js';
import {
  button,
  describeInBrowser,
  downloaded,
  drop,
  eventually,
  field,
  results,
  savedPart,
  textOf,
} from './browser.js';

const FLANGE = JSON.parse(read('examples/flange.json'));

describeInBrowser("the workbench's files", (open) => {
  it('opens YAML through the Open button', async () => {
    const page = await open();
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Open').click()]);
    await chooser.setFiles({
      name: 'cover.yaml',
      mimeType: 'text/yaml',
      buffer: Buffer.from(read('examples/cover.yaml')),
    });
    await textOf(results(page)).toMatch(/pins, frame 1.*Virtual size 8 /);
    expect(await field(page, 'Columns').inputValue()).toBe('2');
  });

  it('saves a dropped part with every key that it had, and only the edit changed', async () => {
    const page = await open();
    const [face, bore, holes] = FLANGE.features;
    const features = [face, { ...bore, kind: 'Furo', note: 'ream' }, { ...holes, function: 'folga', across: [1, 0] }];
    const file = { ...FLANGE, $schema: './part.schema.json', standard: 'nbr', features };
    await drop(page, { 'flange.json': Buffer.from(`\uFEFF${JSON.stringify(file)}`, 'utf16le') });
    await eventually(() => field(page, 'Part name').inputValue()).toBe('Flange');
    expect(await field(page, 'Standard').inputValue()).toBe('NBR 14646');
    await field(page, 'Tolerance').fill('0.2');
    expect(await savedPart(page)).toEqual({
      ...file,
      features: features.with(2, { ...features[2], frames: ['⌖|Ø0.2Ⓜ|A|BⓂ'] }),
    });
  });

  it('imports a QIF model, and accounts for it', async () => {
    const page = await open();
    await drop(page, { 'flange.qif': read('examples/flange.qif') });
    await page.getByText('was imported').click();
    await textOf(page.getByRole('status')).toMatch(/flange.qif was imported.* Read /);
    await textOf(results(page)).toMatch(/Virtual size 8 .*Ø10 .*Ø8 /);
  });

  it.each([
    ['broken.json', '{"features": [', /line 1/],
    ['keys.json', '{"feature": []}', /Did you mean "features"/],
    ['empty.yaml', '', /empty/],
    ['cut.qif', read('examples/flange.qif').slice(0, 900), /cut short/],
    ['money.qif', '!Type:Bank\nD01/02/2020\n^\n', /Quicken/],
    ['notes.csv', 'just,some\nwords,here\n', /No header/],
    ['photo.png', Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 1, 2, 3), /Error: \w/],
  ])('refuses %s, and keeps what was open', async (name, contents, reason) => {
    const page = await open();
    await field(page, 'Part name').fill('Mine');
    const before = await savedPart(page);
    await drop(page, { [name]: contents });
    await textOf(page.getByRole('alert')).toContain(`${name} was not opened`);
    await textOf(page.getByRole('alert')).toMatch(reason);
    expect(await savedPart(page)).toEqual(before);
  });

  it('opens a part with an unreadable frame only when asked to', async () => {
    const page = await open();
    await drop(page, { 'typo.json': JSON.stringify(FLANGE).replace('⌖', 'positon') });
    await textOf(page.getByRole('alert')).toContain('Did you mean "position"');
    expect(await field(page, 'Part name').inputValue()).toBe('Four holes and a datum bore');
    await button(page, 'Open it and mend it here').click();
    expect(await field(page, 'Or type it').inputValue()).toBe('positon|Ø0.1Ⓜ|A|BⓂ');
    // The results of the part that was open before must not pass for this one's.
    await textOf(results(page)).not.toContain('Virtual size');
  });

  it.each(['=1+1', '<b>&'])('downloads the worksheet of a part named %s, which stays text', async (name) => {
    const page = await open();
    await field(page, 'Part name').fill(name);
    await field(page, 'Name').fill(name);
    await textOf(results(page)).toContain(`${name}, frame 1`);
    const escaped = name.replace('&', '&amp;').replace('<', '&lt;').replace('>', '&gt;');

    const html = await downloaded(page, button(page, 'HTML'));
    expect(html.name).toMatch(/^[\w-]+\.html$/);
    expect(html.text).toContain(`Gauge worksheet: ${escaped}`);
    expect(html.text).toContain('8.015 … 8.025');

    const sheets = Object.values(unzipSync((await downloaded(page, button(page, 'XLSX'))).bytes)).map((each) =>
      strFromU8(each),
    );
    expect(sheets.join()).toContain('<v>8.015</v>');
    expect(sheets.join()).not.toMatch(/<f>=?1\+1<\/f>|<b>&/);

    expect((await downloaded(page, button(page, 'DXF'))).text).toMatch(/ENTITIES.*CIRCLE.*EOF/s);
    expect((await downloaded(page, button(page, 'SVG'))).text).toMatch(/^<\?xml.*<svg.*8\.015/s);
  });

  it('says why a part with no solid gauge has no DXF', async () => {
    const page = await open();
    await button(page, /^3\.10 /).click();
    await button(page, 'DXF').click();
    await textOf(results(page)).toContain('Error: The part has no functional gauge to draw.');
  });

  it('hands the whole worksheet to the print dialogue', async () => {
    const page = await open();
    const printed: string[] = [];
    await page.exposeFunction('record', (text: string) => printed.push(text));
    await page.addInitScript('window.print = () => top.record(document.body.textContent)');
    await page.reload();
    await button(page, 'Print or PDF').click();
    await eventually(async () => printed.join()).toMatch(
      /Gauge worksheet: Four holes.*Approved by.*Plan of gauge G1.*Assumptions/s,
    );
  });
});
