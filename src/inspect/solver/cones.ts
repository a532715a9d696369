// Maximise m over x, subject to ‖rᵢ + Jᵢ·x‖ + wᵢ·m ≤ cᵢ for every cone i.
//
// Each cone is the meet of its tangent planes, so the most violated one is cut by its tangent until none is violated.
// The point is the projection of (x, m) = (0, PULL) onto the cuts: it has the greatest m, and among equals the least x.
import { ActiveSet, WIDTH } from './active-set.js';

/** So large that a shorter x is worth less than 1e-8 of margin, and so small that rounding stays near 1e-10. */
export const PULL = 1e6;
/** The long first steps leave rounding behind, which is taken out before any cut as fine as this. */
const FINE = 1e-6;
const ROUNDING = 1e-14;
const MOST_CUTS = 2000;
/** A cone with no weight is kept more strictly: near a tangency, x gains the square root of any slack. */
const RIGID_TOLERANCE = 1e-12;

export type Status = 'solved' | 'infeasible' | 'stalled';

/** The data of a problem, on flat arrays that are reused from one problem to the next. */
export class Cones {
  unknowns = 0;
  count = 0;
  /** Cone i has the rows from `starts[i]` up to `starts[i + 1]`: at most three. */
  starts: Int32Array = new Int32Array(1);
  /** J, with `WIDTH` numbers to a row. */
  jacobian: Float64Array = new Float64Array(0);
  residuals: Float64Array = new Float64Array(0);
  radii: Float64Array = new Float64Array(0);
  weights: Float64Array = new Float64Array(0);

  resize(count: number, unknowns: number): void {
    this.count = count;
    this.unknowns = unknowns;
    if (count <= this.radii.length) return;
    this.starts = new Int32Array(count + 1);
    this.jacobian = new Float64Array(3 * count * WIDTH);
    this.residuals = new Float64Array(3 * count);
    this.radii = new Float64Array(count);
    this.weights = new Float64Array(count);
  }
}

export class ConeSolver {
  private readonly active = new ActiveSet();
  /** x, then m. */
  readonly solution: Float64Array = this.active.point;
  private readonly normal = new Float64Array(WIDTH);
  /** Each cut is a cone and a unit vector of three numbers. */
  private readonly cutCones = new Int32Array(MOST_CUTS);
  private readonly cutUnits = new Float64Array(3 * MOST_CUTS);
  private readonly violations = new Float64Array(WIDTH);
  private cuts = 0;
  private isCorrected = false;

  /**
   * `warm` starts from the cuts that decided the last problem, which must have had the same cones. A weaker
   * `pull` gives up margin for a shorter x.
   */
  solve(cones: Cones, tolerance: number, warm: boolean, pull = PULL): Status {
    const { active } = this;
    this.keepCuts(warm ? active.count : 0);
    active.reset(cones.unknowns + 1);
    active.point[cones.unknowns] = pull;
    this.isCorrected = false;
    for (let cut = 0; cut < this.cuts; cut++) if (!this.apply(cones, cut)) return 'infeasible';
    while (this.cuts < MOST_CUTS) {
      const cone = this.mostViolated(cones, tolerance);
      if (cone < 0) return Number.isFinite(active.point[cones.unknowns]) ? 'solved' : 'stalled';
      if (!this.apply(cones, this.cutAt(cones, cone))) return 'infeasible';
    }
    return 'stalled';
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

  private mostViolated(cones: Cones, tolerance: number): number {
    const { count, unknowns, starts, jacobian, residuals, radii, weights } = cones;
    const { solution } = this;
    const margin = solution[unknowns]!;
    let worst = -1;
    let greatest = 0;
    for (let cone = 0, row = 0; cone < count; cone++) {
      let square = 0;
      for (const end = starts[cone + 1]!; row < end; row++) {
        let value = residuals[row]!;
        for (let j = 0, at = row * WIDTH; j < unknowns; j++) value += jacobian[at + j]! * solution[j]!;
        square += value * value;
      }
      const weight = weights[cone]!;
      const room = radii[cone]! - weight * margin + (weight > 0 ? tolerance : RIGID_TOLERANCE);
      const violation = Math.sqrt(square) - room;
      if (Number.isNaN(violation)) return cone;
      if (violation > greatest) {
        greatest = violation;
        worst = cone;
      }
    }
    return worst;
  }

  /** The tangent that faces the present point. */
  private cutAt({ unknowns, starts, jacobian, residuals, radii, weights }: Cones, cone: number): number {
    const { solution, cutUnits } = this;
    const cut = this.cuts++;
    const first = starts[cone]!;
    const rows = starts[cone + 1]! - first;
    let square = 0;
    let largest = 0;
    for (let i = 0; i < rows; i++) {
      let value = residuals[first + i]!;
      for (let j = 0; j < unknowns; j++) value += jacobian[(first + i) * WIDTH + j]! * solution[j]!;
      cutUnits[3 * cut + i] = value;
      if (Math.abs(value) > Math.abs(cutUnits[3 * cut + largest]!)) largest = i;
      square += value * value;
    }
    const length = Math.sqrt(square);
    // A cone with no room is a set of equations, and cuts square to each other meet them without rounding trouble.
    const isApex = length < 1e-100 || (weights[cone] === 0 && radii[cone]! < RIGID_TOLERANCE);
    const sign = cutUnits[3 * cut + largest]! < 0 ? -1 : 1;
    for (let i = 0; i < rows; i++) {
      cutUnits[3 * cut + i] = isApex ? (i === largest ? sign : 0) : cutUnits[3 * cut + i]! / length;
    }
    this.cutCones[cut] = cone;
    return cut;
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
    const { solution, normal, cutUnits } = this;
    const cone = this.cutCones[cut]!;
    const first = starts[cone]!;
    const rows = starts[cone + 1]! - first;
    normal[unknowns] = weights[cone]!;
    let violation = weights[cone]! * solution[unknowns]! - radii[cone]!;
    for (let i = 0; i < rows; i++) violation += cutUnits[3 * cut + i]! * residuals[first + i]!;
    for (let j = 0; j < unknowns; j++) {
      let sum = 0;
      for (let i = 0; i < rows; i++) sum += cutUnits[3 * cut + i]! * jacobian[(first + i) * WIDTH + j]!;
      normal[j] = sum;
      violation += sum * solution[j]!;
    }
    return violation;
  }
}
