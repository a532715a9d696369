// Each cone is the meet of its tangent planes, so the most violated one is cut by its tangent until none is violated.
// The point is the projection of (x, m) = (0, PULL) onto the cuts: it has the greatest m, and among equals the least x.
// The cuts always get there; once they show which cones are tight, Newton's method usually gets there sooner.
import { ActiveSet, WIDTH } from './active-set.js';
import type { Cones } from './cones.js';
import { Newton } from './newton.js';

/** So large that a shorter x is worth less than 1e-8 of margin, and so small that rounding stays near 1e-10. */
export const PULL = 1e6;
/** The long first steps leave rounding behind, which is taken out before any cut as fine as this. */
const FINE = 1e-6;
const ROUNDING = 1e-14;
const MOST_CUTS = 2000;
/** A cone with no weight is kept more strictly: near a tangency, x gains the square root of any slack. */
const RIGID_TOLERANCE = 1e-12;
/** Newton's method is first tried when the worst violation is this share of its cone's error, and again as that falls. */
const [NEAR, NEARER] = [0.1, 1 / 8];

export type Status = 'solved' | 'infeasible' | 'stalled';

export class ConeSolver {
  private readonly active = new ActiveSet();
  private readonly newton = new Newton();
  /** x, then m. */
  solution: Float64Array = this.active.point;
  private readonly normal = new Float64Array(WIDTH);
  private readonly violations = new Float64Array(WIDTH);
  /** Each cut is a cone and a unit vector of three numbers. */
  private readonly cutCones = new Int32Array(MOST_CUTS);
  private readonly cutUnits = new Float64Array(3 * MOST_CUTS);
  private cuts = 0;
  private isCorrected = false;
  /** The violation of the worst cone, as a share of its error. */
  private share = 0.5;

  /**
   * `warm` is for the last problem again, linearised about its solution, and starts from what decided that one.
   * A weaker `pull` gives up margin for a shorter x.
   */
  solve(cones: Cones, tolerance: number, warm: boolean, pull = PULL): Status {
    const { active, newton } = this;
    if (warm && this.solution === newton.point) {
      for (let j = 0; j < cones.unknowns; j++) newton.point[j] = 0;
      if (this.finish(cones, tolerance, pull)) return 'solved';
    }
    this.solution = active.point;
    this.keepCuts(warm ? active.count : 0);
    active.reset(cones.unknowns + 1);
    active.point[cones.unknowns] = pull;
    this.isCorrected = false;
    for (let cut = 0; cut < this.cuts; cut++) if (!this.apply(cones, cut)) return 'infeasible';
    for (let near = NEAR; this.cuts < MOST_CUTS;) {
      const cone = this.mostViolated(cones, active.point, tolerance);
      if (cone < 0) return Number.isFinite(active.point[cones.unknowns]) ? 'solved' : 'stalled';
      const { share } = this;
      if (!this.apply(cones, this.cutAt(cones, cone))) return 'infeasible';
      if (!(share < near)) continue;
      near = share * NEARER;
      newton.clear();
      for (let i = 0; i < active.count; i++)
        newton.tighten(this.cutCones[active.tags[i]!]!, active.multipliers[i]! / pull);
      for (let j = 0; j <= cones.unknowns; j++) newton.point[j] = active.point[j]!;
      if (this.finish(cones, tolerance, pull)) return 'solved';
    }
    return 'stalled';
  }

  /** The problem is convex, so an optimum under some cones that keeps all the others is the optimum. */
  private finish(cones: Cones, tolerance: number, pull: number): boolean {
    const { newton } = this;
    if (!newton.converge(cones, pull) || this.mostViolated(cones, newton.point, tolerance) >= 0) return false;
    this.solution = newton.point;
    return true;
  }

  /** The active cuts are in order of age, so moving each to the front overwrites none that is still needed. */
  private keepCuts(count: number): void {
    const { cutCones, cutUnits } = this;
    for (let cut = 0; cut < count; cut++) {
      const from = this.active.tags[cut]!;
      cutCones[cut] = cutCones[from]!;
      for (let i = 0; i < 3; i++) cutUnits[3 * cut + i] = cutUnits[3 * from + i]!;
    }
    this.cuts = count;
  }

  /** −1 where every cone is kept. Most of the time goes here, so the errors are summed in place. */
  private mostViolated(cones: Cones, point: Float64Array, tolerance: number): number {
    const { count, unknowns, starts, jacobian, residuals, radii, weights } = cones;
    const margin = point[unknowns]!;
    let worst = -1;
    let greatest = 0;
    for (let cone = 0, row = 0; cone < count; cone++) {
      let square = 0;
      for (const end = starts[cone + 1]!; row < end; row++) {
        let value = residuals[row]!;
        for (let j = 0, at = row * WIDTH; j < unknowns; j++) value += jacobian[at + j]! * point[j]!;
        square += value * value;
      }
      const weight = weights[cone]!;
      const room = radii[cone]! - weight * margin + (weight > 0 ? tolerance : RIGID_TOLERANCE);
      const length = Math.sqrt(square);
      if (length - room <= greatest) continue;
      if (Number.isNaN(length - room)) return cone;
      greatest = length - room;
      this.share = greatest / length;
      worst = cone;
    }
    return worst;
  }

  /** The tangent that faces the present point. */
  private cutAt(cones: Cones, cone: number): number {
    const { cutUnits } = this;
    const at = 3 * this.cuts;
    const end = at + cones.starts[cone + 1]! - cones.starts[cone]!;
    const length = cones.errorOf(cone, this.active.point, cutUnits, at);
    if (length < 1e-100 || (cones.weights[cone] === 0 && cones.radii[cone]! < RIGID_TOLERANCE)) {
      // A cone with no room is a set of equations, and cuts square to each other meet them without rounding trouble.
      let largest = at;
      for (let i = at; i < end; i++) if (Math.abs(cutUnits[i]!) > Math.abs(cutUnits[largest]!)) largest = i;
      for (let i = at; i < end; i++) cutUnits[i] = i === largest ? Math.sign(cutUnits[i]!) || 1 : 0;
    } else {
      for (let i = at; i < end; i++) cutUnits[i]! /= length;
    }
    this.cutCones[this.cuts] = cone;
    return this.cuts++;
  }

  private apply(cones: Cones, cut: number): boolean {
    let violation = this.violationOf(cones, cut);
    if (violation > 0 && violation < FINE && !this.isCorrected) {
      this.correct(cones);
      violation = this.violationOf(cones, cut);
    }
    return violation <= ROUNDING || this.active.add(this.normal, violation, cut);
  }

  private correct(cones: Cones): void {
    const { active, violations } = this;
    for (let i = 0; i < active.count; i++) violations[i] = this.violationOf(cones, active.tags[i]!);
    active.correct(violations);
    this.isCorrected = true;
  }

  /** Also leaves the cut's normal in `normal`. */
  private violationOf({ unknowns, starts, jacobian, residuals, radii, weights }: Cones, cut: number): number {
    const { normal, cutUnits } = this;
    const { point } = this.active;
    const cone = this.cutCones[cut]!;
    const first = starts[cone]!;
    const rows = starts[cone + 1]! - first;
    normal[unknowns] = weights[cone]!;
    let violation = weights[cone]! * point[unknowns]! - radii[cone]!;
    for (let i = 0; i < rows; i++) violation += cutUnits[3 * cut + i]! * residuals[first + i]!;
    for (let j = 0; j < unknowns; j++) {
      let sum = 0;
      for (let i = 0; i < rows; i++) sum += cutUnits[3 * cut + i]! * jacobian[(first + i) * WIDTH + j]!;
      normal[j] = sum;
      violation += sum * point[j]!;
    }
    return violation;
  }
}
