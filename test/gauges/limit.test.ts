import { expect, test } from 'vitest';
import { designGauges, designLimitGauge } from '../../src/index.js';
import { FACE, holes, partOf, plain, refusal } from '../helpers.js';
import { describeShared, sharedCsv } from '../shared.js';

const gauge = (size, options?) => plain(designLimitGauge(size, options));

test('the published gauges', () => {
  expect(gauge('25 m6')).toMatchObject({
    form: 'snap',
    go: { min: '25.016', max: '25.02', wearLimit: '25.024' },
    noGo: { min: '25.006', max: '25.01' },
  });
  expect(gauge('30 H9')).toMatchObject({ form: 'plug', scheme: 'iso1938', go: { min: '30.007', max: '30.011' } });
  expect(gauge('0.250..0.254', { unit: 'in' })).toMatchObject({
    scheme: 'percent',
    gaugemakerClass: 'ZZ',
    go: { min: '0.25', max: '0.2502' },
    noGo: { min: '0.2538', max: '0.254' },
  });
});

test('the percent scheme stays inside the limits, with its wear', () => {
  expect(gauge('19.9..20', { kind: 'pin', scheme: 'percent', goWear: 10 })).toMatchObject({
    go: { min: '19.985', max: '19.99', wearLimit: '20' },
    noGo: { min: '19.9', max: '19.905' },
    gaugemakerClass: 'Z',
  });
});

test('a tolerance that is no grade takes the widest within it', () => {
  expect(gauge('8.1..8.2').grade).toBe(11);
});

test.each(['40 H5', '600 H7', '40 H17'])('%s lies outside ISO 1938', (size) => {
  expect(gauge(size).scheme).toBe('percent');
  expect(refusal(() => designLimitGauge(size, { scheme: 'iso1938' })).message).toContain('percent');
});

test("a part's set has a gauge for each size, a ring for an envelope, and follows Ⓡ", () => {
  const pin = { id: 'pin', kind: 'pin', size: '20 h9 Ⓔ' };
  const { limitGauges } = plain(designGauges(partOf([FACE, pin, holes('⌖|Ø0.1ⓂⓇ|A')])));
  expect(limitGauges).toMatchObject([
    { feature: 'pin', form: 'ring', envelope: true },
    { feature: 'holes', form: 'plug', min: '8', max: '8.2' },
  ]);
});

describeShared('the tables of limit gauges', () => {
  test('every row of ISO 1938 gives its plug and its snap, and owns up to unconfirmed cells', () => {
    const rows = sharedCsv('data/gauges/limit-gauges.csv');
    expect(rows).toHaveLength(143);
    for (const row of rows) {
      const [z, y, alpha, H, z1, y1, alpha1, H1] = ['z', 'y', 'alpha', 'H', 'z1', 'y1', 'alpha1', 'H1'].map((name) =>
        Number(row[`${name}_um`]),
      );
      const from = (limit, sizes) =>
        sizes.map((size) => size.minus(limit).times(1000).toNumber()).map((value) => expect.closeTo(value, 9));
      const plug = designLimitGauge(`${row.up_to_mm} H${row.it_grade}`);
      expect([z - H / 2, z + H / 2, alpha - y]).toEqual(from(plug.min, [plug.go.min, plug.go.max, plug.go.wearLimit]));
      expect([-alpha - H / 2, -alpha + H / 2]).toEqual(from(plug.max, [plug.noGo.min, plug.noGo.max]));
      const snap = designLimitGauge(`${row.up_to_mm} h${row.it_grade}`);
      expect([-z1 - H1 / 2, -z1 + H1 / 2, y1 - alpha1]).toEqual(
        from(snap.max, [snap.go.min, snap.go.max, snap.go.wearLimit]),
      );
      expect([alpha1 - H1 / 2, alpha1 + H1 / 2]).toEqual(from(snap.min, [snap.noGo.min, snap.noGo.max]));
      const named =
        /found for (.*) at this/
          .exec(snap.notes.map(({ en }) => en).join())?.[1]
          .replace('α', 'alpha')
          .split(', ') ?? [];
      expect(named.toSorted()).toEqual(row.unconfirmed.split(' ').filter(Boolean).toSorted());
    }
  });

  test('each gaugemaker class is chosen at its own tolerance', () => {
    for (const row of sharedCsv('data/gauges/gagemaker-classes.csv')) {
      for (const name of ['XXX', 'XX', 'X', 'Y', 'Z', 'ZZ']) {
        const size = `${row.up_to_in} +${((Number(row[`${name}_uin`]) * 20) / 1e6).toFixed(6)}/0`;
        expect(gauge(size, { unit: 'in' }).gaugemakerClass, size).toBe(name);
      }
    }
  });
});
