import { BORE, FACE, holes, partOf } from '../helpers.js';

const plane = (datum, direction) => ({ id: `side-${datum}`, kind: 'plane', datum, at: [[0, 0, 0]], direction });

/** Parts that are harder to draw than the norm's. */
export const PARTS = {
  flange: partOf([FACE, BORE, holes('⌖|Ø0.1Ⓜ|A|BⓂ')]),
  'thirty holes on a bolt circle': partOf(
    [
      FACE,
      { ...BORE, size: 'Ø80 H8', length: 16, frames: ['⟂|Ø0.02Ⓜ|A'] },
      {
        id: 'key',
        kind: 'slot',
        datum: 'C',
        size: '12 +0.1/0',
        at: [[0, 43, 8]],
        direction: [1, 0, 0],
        along: [0, 1, 0],
        length: 8,
        depth: 16,
      },
      {
        id: 'bolts',
        kind: 'hole',
        size: '30x Ø9 +0.3/0',
        length: 16,
        at: { boltCircle: { count: 30, diameter: 160 } },
        frames: ['⌖|Ø0.6Ⓜ|A|BⓂ|CⓂ; |Ø0.2Ⓜ|A'],
      },
    ],
    { standard: 'ISO' },
  ),
  'thirty holes in a grid, in inches, and one from the side': partOf(
    [
      FACE,
      plane('B', [-1, 0, 0]),
      plane('C', [0, -1, 0]),
      {
        id: 'holes',
        kind: 'hole',
        size: 'Ø.250 +.010/-.000',
        length: 0.5,
        at: { grid: { columns: 6, rows: 5, pitch: [0.75, 0.75], origin: [0.5, 0.5] } },
        frames: ['⌖|Ø.014Ⓜ|A|B|C'],
      },
      {
        id: 'side',
        kind: 'hole',
        size: 'Ø.125 +.010/-.000',
        length: 0.3,
        direction: [-1, 0, 0],
        at: [[5.2, 2, 0.25]],
        frames: ['⌖|Ø.02Ⓜ|A|B|C'],
      },
    ],
    { standard: 'ASME', unit: 'in' },
  ),
  'a projected zone in a collet': partOf([
    FACE,
    { ...BORE, id: 'rim', kind: 'pin', size: 'Ø60 0/-0.1' },
    {
      id: 'tapped',
      kind: 'hole',
      size: 'Ø6 +0.1/0',
      length: 8,
      at: { boltCircle: { count: 3, diameter: 36 } },
      frames: ['⌖|Ø0.3ⓂⓅ12|A|B'],
    },
  ]),
  'a tab, a diamond pin and an envelope': partOf([
    { ...FACE, direction: [0, 0, 1] },
    { ...BORE, id: 'boss', kind: 'pin', size: 'Ø20 h9 Ⓔ' },
    {
      id: 'tab',
      kind: 'tab',
      size: '5.9..6',
      at: [[0, 30, 5]],
      direction: [1, 0, 0],
      along: [0, 1, 0],
      length: 10,
      depth: 10,
      frames: ['⌯|0.1ⓂⓇ|A|BⓂ'],
    },
    {
      id: 'vent',
      kind: 'hole',
      size: '5..5.2',
      at: [[30, 0, 0]],
      direction: [0, 0, -1],
      across: [1, 0, 0],
      length: 6,
      frames: ['⌖|0.2Ⓜ|A|BⓂ[20.1]'],
    },
  ]),
};
