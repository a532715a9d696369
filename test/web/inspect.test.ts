import { strToU8, zipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { read, SQUARE } from '../helpers.js';
import { button, describeInBrowser, downloaded, drop, field, results, textOf } from './browser.js';

/**
 * Parts of clause 8.1 with holes of 8.1 and a datum of 10.2. Every hole is off by 0.1, twice what its zone allows:
 * all one way, which the datum's float takes back, or outward, which it cannot.
 */
function rowsOf(name: string, isApart: boolean): (string | number)[][] {
  const holes = SQUARE.map(([x, y], index) => [
    name,
    `holes.${index + 1}`,
    8.1,
    x + (isApart && x < 0 ? -0.1 : 0.1),
    y,
  ]);
  return [[name, 'bore', 10.2, 0, 0], ...holes];
}

const HEADER = ['part', 'feature', 'size', 'x', 'y'];
const ROWS = [HEADER, ...rowsOf('together', false), ...rowsOf('<b>&', true)];
const table = (rows: unknown[][], separator = ',') => rows.map((row) => `${row.join(separator)}\n`).join('');

function workbook(rows: (string | number)[][]): Uint8Array {
  const cell = (value: string | number, at: string) =>
    typeof value === 'number'
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value.replace('&', '&amp;').replace('<', '&lt;')}</t></is></c>`;
  const data = rows.map(
    (row, y) => `<row r="${y + 1}">${row.map((value, x) => cell(value, `${'ABCDE'[x]}${y + 1}`)).join('')}</row>`,
  );
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  return zipSync({
    'xl/workbook.xml': strToU8(
      `<workbook xmlns:r="${relations}"><sheets><sheet name="A" sheetId="1" r:id="r1"/></sheets></workbook>`,
    ),
    'xl/_rels/workbook.xml.rels': strToU8(
      `<Relationships><Relationship Id="r1" Type="${relations}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    ),
    'xl/worksheets/sheet1.xml': strToU8(`<worksheet><sheetData>${data.join('')}</sheetData></worksheet>`),
  });
}

const roll = (page: Page) => page.getByRole('region', { name: 'Parts', exact: true });
const chosen = (page: Page) => page.getByRole('region', { name: 'The chosen part' });

function paste(page: Page, text: string): Promise<unknown> {
  return page.evaluate((plain) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', plain);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

describeInBrowser('inspecting in the workbench', (open) => {
  it.each([
    ['measured.csv', table(ROWS)],
    ['measured.xlsx', workbook(ROWS)],
  ])('judges a dropped %s, plots each part, and keeps it over a reload', async (name, contents) => {
    const page = await open();
    await drop(page, { [name]: contents });
    await textOf(roll(page)).toBe('Parts together Pass <b>& Fail');
    await textOf(chosen(page)).toContain('Part <b>&: FAIL');
    await page.reload();
    await button(page, 'together Pass').click();
    await textOf(chosen(page)).toMatch(/Part together: pass.*Margin 0.1000 /);
    expect(
      await chosen(page)
        .getByRole('img', { name: /^Zones and measured axes/ })
        .count(),
    ).toBe(1);
    expect((await downloaded(page, button(page, 'HTML'))).text).toMatch(/Inspection report.*1 of 2 pass/s);
  });

  it('judges a paste with decimal commas, names a bad row, and keeps the table when a bad file comes', async () => {
    const page = await open();
    await button(page, 'Inspect').click();
    const text = table(ROWS, '\t').replace(/(\d)\.(\d)/g, '$1,$2');
    await page.getByText('Measured parts are judged').click();
    await paste(page, text);
    await textOf(roll(page)).toContain('together Pass <b>& Fail');

    await page.getByLabel(/^Paste from/).fill(text.replace('10,2', 'ten'));
    await textOf(roll(page)).toContain('together Unmeasured <b>& Fail');
    await textOf(results(page)).toMatch(/Line 2.*ten/i);

    await drop(page, { 'other.csv': 'a,b\n1,2\n' });
    await textOf(page.getByRole('alert')).toContain('No header');
    await textOf(roll(page)).toContain('<b>& Fail');
  });

  it('judges again when the drawing changes', async () => {
    const page = await open();
    await drop(page, { 'measured.csv': table(ROWS) });
    await textOf(roll(page)).toContain('<b>& Fail');
    await button(page, 'Design').click();
    await field(page, 'Tolerance').fill('0.2');
    await button(page, 'Inspect').click();
    await textOf(roll(page)).toContain('<b>& Pass');
  });

  it('takes a part and its measurements in one drop', async () => {
    const page = await open();
    await drop(page, { 'flange.json': read('examples/flange.json'), 'measured.csv': table(ROWS) });
    await textOf(chosen(page)).toContain('B bore 10.2 10 ');
  });

  it("judges QIF results beside the file's own verdicts", async () => {
    const page = await open();
    await drop(page, { 'results.qif': read('examples/flange-results.qif') });
    await textOf(roll(page)).toMatch(/Pass .*Fail/);
    await textOf(page.getByRole('region', { name: 'The batch' })).toContain("File's verdict");
    await textOf(chosen(page)).toContain('Result by result');
    expect(
      await chosen(page)
        .getByRole('img', { name: /^Zones and measured axes/ })
        .count(),
    ).toBeGreaterThan(0);
  });

  it('makes up parts that every example can judge', async () => {
    const page = await open();
    for (const example of await page.getByRole('toolbar').getByRole('button').all()) {
      await example.click();
      await button(page, 'Inspect').click();
      await button(page, 'Try made-up parts').click();
      await textOf(results(page)).toMatch(/Yield: \d+ of 12/);
      await textOf(results(page)).not.toContain('Problems in the measurements');
    }
  });

  it('judges 50,000 parts with progress, and never holds the page up', async () => {
    const page = await open();
    const rows = Array.from({ length: 50_000 }, (_, index) => rowsOf(`P${index + 1}`, index % 10 === 9)).flat();
    const buffer = Buffer.from(table([HEADER, ...rows]));
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Open').click()]);
    await chooser.setFiles({ name: 'large.csv', mimeType: 'text/csv', buffer });
    const watch = await page.evaluateHandle(() => {
      const seen = { start: performance.now(), last: performance.now(), longest: 0, hasProgress: false };
      setInterval(() => {
        seen.longest = Math.max(seen.longest, performance.now() - seen.last);
        seen.last = performance.now();
        seen.hasProgress ||= document.querySelector('progress[value]') !== null;
      }, 10);
      return seen;
    });
    await textOf(results(page)).toContain('45000 of 50000 pass');
    const { start, last, longest, hasProgress } = await watch.jsonValue();
    // A share of the run, and not a time, so that a busy machine does not decide it.
    expect(longest).toBeLessThan((last - start) / 4);
    expect(hasProgress).toBe(true);

    await field(page, 'Verdict').selectOption('fail');
    await button(page, 'Next').click();
    await textOf(roll(page)).toMatch(/P130 Fail .*13–24 of 5,000/);
    await field(page, 'Find a part').fill('p49990');
    await button(page, 'P49990 Fail').click();
    await textOf(chosen(page)).toContain('Part P49990: FAIL');
  });

  it('keeps a very long paste out of the text area', async () => {
    const page = await open();
    await button(page, 'Inspect').click();
    await page.getByLabel(/^Paste from/).click();
    await paste(
      page,
      table([HEADER, ...Array.from({ length: 2000 }, (_, index) => rowsOf(`P${index}`, false)).flat()], '\t'),
    );
    await textOf(page.locator('main')).toMatch(/Pasted table.*2000 of 2000 pass/);
  });
});
