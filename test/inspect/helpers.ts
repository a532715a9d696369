import { parsePart } from '../../src/frames/parse-part.js';
import { inspect, measurementsFrom } from '../../src/inspect/index.js';

export const A = { id: 'a', kind: 'plane', datum: 'A', at: [[0, 0, 0]], direction: [0, 0, -1] };
export const SIDE = { id: 'b', kind: 'plane', datum: 'B', at: [[0, 0, 0]], direction: [0, -1, 0] };
export const END = { id: 'c', kind: 'plane', datum: 'C', at: [[0, 0, 0]], direction: [-1, 0, 0] };
export const BORE = { id: 'bore', kind: 'hole', datum: 'B', size: '10 +0.2/0', at: [[0, 0]] };
// prettier-ignore
export const SQUARE = [[16, 16], [-16, 16], [-16, -16], [16, -16]];

export function partOf(features, more = {}) {
  return parsePart({ formatVersion: 1, features, ...more });
}

export function holes(frame, at = SQUARE, more = {}) {
  return { id: 'holes', kind: 'hole', size: '8.1 +0.1/0', at, frames: [frame].flat(), ...more };
}

export function row(feature, size, [x, y, z] = [], [x2, y2, z2] = []) {
  return { feature, size, x, y, z, x2, y2, z2 };
}

/** A row for each place, moved by `[dx, dy]`. */
export function pattern(size, [dx, dy] = [0, 0], at = SQUARE, id = 'holes') {
  return at.map(([x, y], index) => row(`${id}.${index + 1}`, size, [x + dx, y + dy]));
}

export function judged(features, rows, more = {}) {
  return inspect(partOf(features, more), measurementsFrom(rows)).parts[0];
}

/** The last requirement of the last feature. */
export function last(features, rows, more = {}) {
  return judged(features, rows, more).requirements.at(-1);
}

/** Rodrigues' rotation, written apart from the engine's. */
export function turned([x, y, z], turn) {
  const angle = Math.hypot(...turn);
  if (angle === 0) return [x, y, z];
  const [a, b, c] = turn.map((value) => value / angle);
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  const rest = (a * x + b * y + c * z) * (1 - cosine);
  return [
    x * cosine + (b * z - c * y) * sine + a * rest,
    y * cosine + (c * x - a * z) * sine + b * rest,
    z * cosine + (a * y - b * x) * sine + c * rest,
  ];
}

/** The same part, lying elsewhere on the table. */
export function laid(rows, turn, shift) {
  const move = (x, y, z) => {
    if (x === undefined) return [];
    const point = turned([x, y, z ?? 0], turn).map((value, axis) => value + shift[axis]);
    return z === undefined ? point.slice(0, 2) : point;
  };
  return rows.map((each) =>
    row(each.feature, each.size, move(each.x, each.y, each.z), move(each.x2, each.y2, each.z2)),
  );
}
