// What the principle is shown on, and the made part that is set on its gauge. Every verdict and motion is `inspect`'s.
import { analyze, type Feature, type Part, type Requirement } from 'gaugewright';
import { inspect, measurementsFrom, type RequirementResult } from 'gaugewright/inspect';

export type Pair = readonly [x: number, y: number];

/** One hole of the pattern, or of a datum that floats, with its gauge pin. */
export interface Site {
  readonly instance: string;
  /** Its number in the pattern, or its datum letter. */
  readonly label: string;
  readonly isDatum: boolean;
  readonly at: Pair;
  readonly pin: number;
  readonly min: number;
  readonly max: number;
}

export interface Scene {
  readonly part: Part;
  readonly requirement: Requirement;
  readonly sites: readonly Site[];
  /** The least distance between two sites. */
  readonly spacing: number;
  readonly centre: Pair;
  readonly magnification: number;
  /** The most that a hole is let stray from its place. */
  readonly reach: number;
  /** The step of the sliders and of the arrow keys. */
  readonly step: number;
}

/** A made part: each site's size and error of place, in the order of the scene's sites. */
export interface Made {
  readonly sizes: readonly number[];
  readonly errors: readonly Pair[];
}

/** More than these cannot be told apart at a glance. */
const MOST_SITES = 13;

/** A size or step without its binary noise. */
export function tidy(value: number): number {
  return Number(value.toFixed(7));
}

/** The nearest of 1, 2 and 5 times a power of ten that is not above `value`. */
function roundBelow(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value) + 1e-9);
  return tidy(power * ([5, 2].find((digit) => digit * power <= value * (1 + 1e-9)) ?? 1));
}

function sitesOf({ id, kind, direction, at, limits }: Feature, pin: number, letter?: string): Site[] {
  if (kind !== 'hole' || !limits || Math.abs(direction[2]) !== 1) return [];
  return at.map(([x, y], index) => ({
    instance: at.length > 1 ? `${id}.${index + 1}` : id,
    label: letter ?? String(index + 1),
    isDatum: letter !== undefined,
    at: [x, y],
    pin,
    min: limits.min.toNumber(),
    max: limits.max.toNumber(),
  }));
}

export function judge({ part, requirement, sites }: Scene, { sizes, errors }: Made): RequirementResult {
  const rows = sites.map(({ instance, at }, index) => {
    const [dx, dy] = errors[index]!;
    return { feature: instance, size: sizes[index]!, x: at[0] + dx, y: at[1] + dy };
  });
  return inspect(part, measurementsFrom(rows)).parts[0]!.requirements.find(
    (each) => each.feature === requirement.feature && each.requirement === requirement.requirement,
  )!;
}

function sceneFor(part: Part, requirement: Requirement): Scene | undefined {
  const { characteristic, modifier, virtualSize, boundaryShape, datums } = requirement;
  if (characteristic !== 'position' || modifier !== 'M' || boundaryShape !== 'cylinder' || !virtualSize?.gt(0))
    return undefined;
  const featureOf = (id: string | null): Feature => part.features.find((feature) => feature.id === id)!;
  const holes = sitesOf(featureOf(requirement.feature), virtualSize.toNumber());
  const floats = datums.flatMap(({ feature, boundary, label, modifier: own }) =>
    own === 'M' && boundary ? sitesOf(featureOf(feature), boundary.toNumber(), label) : [],
  );
  const sites = [...holes, ...floats];
  if (holes.length < 2 || floats.length === 0 || sites.length > MOST_SITES) return undefined;
  const gaps = sites.flatMap(({ at: a }, index) =>
    sites.slice(0, index).map(({ at: b }) => Math.hypot(a[0] - b[0], a[1] - b[1])),
  );
  const spacing = Math.min(...gaps);
  const play = tidy(Math.max(...sites.map(({ max, pin }) => max - pin)));
  if (spacing <= play || play <= 0) return undefined;
  const mean = (axis: 0 | 1): number => holes.reduce((sum, { at }) => sum + at[axis], 0) / holes.length;
  const scene: Scene = {
    part,
    requirement,
    sites,
    spacing,
    centre: [mean(0), mean(1)],
    magnification: Math.max(1, roundBelow(spacing / play / 4)),
    reach: tidy(play * 1.25),
    step: roundBelow(play / 40),
  };
  // The datums may need measurements that this view does not make.
  const perfect = judge(scene, { sizes: sites.map(({ max }) => max), errors: sites.map(() => [0, 0]) });
  return perfect.verdict === 'pass' && perfect.motion ? scene : undefined;
}

/** The part's first pattern of holes at Ⓜ whose datum hole floats, if it has one. */
export function sceneOf(part: Part): Scene | undefined {
  for (const requirement of analyze(part).requirements) {
    const scene = sceneFor(part, requirement);
    if (scene) return scene;
  }
  return undefined;
}

/** Every hole off by `distance` in one direction. */
export function together({ sites }: Scene, distance: number): Pair[] {
  return sites.map(({ isDatum }) => [isDatum ? 0 : distance, 0]);
}

/** Every hole off by `distance`, away from the middle of the pattern. */
export function apart({ sites, centre }: Scene, distance: number): Pair[] {
  return sites.map(({ isDatum, at }) => {
    const angle = Math.atan2(at[1] - centre[1], at[0] - centre[0]);
    return isDatum ? [0, 0] : [distance * Math.cos(angle), distance * Math.sin(angle)];
  });
}
