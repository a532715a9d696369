import type { Length } from '../core/length.js';
import type { Message } from '../core/message.js';
import type { Vector } from '../core/vector.js';
import type { Step } from '../core/work.js';

/**
 * A `pin`, `diamond-pin` or `blade` enters the part; a `bush`, `sleeve`, `slot` or `two-planes` surrounds it.
 * `plane`, `nest` and `centring` (an expanding mandrel or a collet) simulate datums that have no boundary.
 */
export type ElementShape =
  'pin' | 'diamond-pin' | 'blade' | 'bush' | 'sleeve' | 'slot' | 'two-planes' | 'plane' | 'nest' | 'centring';

/** A `sliding` element is pushed in along its own axis. A `floating` one keeps its direction, and is free to find its place. */
export type Mount = 'fixed' | 'sliding' | 'floating';

/** One gauging element or datum simulator. A value that does not apply, or that the part does not give, is null. */
export interface GaugeElement {
  /** Its number in the parts list. The elements of a pattern share one. */
  readonly item: number;
  readonly feature: string;
  /** Such as `holes.3`. */
  readonly instance: string;
  readonly role: 'gauging' | 'datum';
  /** The requirement whose tolerance sets the boundary. */
  readonly requirement: string | null;
  readonly datum: string | null;
  readonly shape: ElementShape;
  readonly mount: Mount;
  /** The nominal size: the virtual size, or the datum's boundary. */
  readonly boundary: Length | null;
  /** The limits of size when new. */
  readonly min: Length | null;
  readonly max: Length | null;
  readonly wearLimit: Length | null;
  /** The element's own position tolerance: diametral, regardless of size. */
  readonly position: Length | null;
  /** That tolerance, or a plane's, as a frame for the gauge drawing. */
  readonly frame: string;
  /** For a sliding element: its guide, and the play that this adds to `position`. */
  readonly guide: Guide | null;
  /** The least working length. */
  readonly length: Length | null;
  /** For a blade or slot, the least working extent across that length. */
  readonly depth: Length | null;
  /** In the part's coordinates, as for its feature. */
  readonly at: Vector | null;
  readonly direction: Vector;
  /** The direction in which the size of a `two-planes` or `diamond-pin` is taken. */
  readonly across: Vector | null;
}

export interface Guide {
  readonly clearance: Length;
  /** Null where neither the options nor the feature give a length: the guide is then twice the overhang. */
  readonly length: Length | null;
  readonly overhang: Length | null;
  readonly play: Length;
}

/** How wrong a gauge can be, at the worst of its own tolerances and wear. Each is diametral, and zero means never. */
export interface WorstCase {
  /** How far past its tolerance a feature could be, and pass. */
  readonly badPass: Length;
  /** How far inside its tolerance a feature could be, and fail. */
  readonly goodFail: Length;
  /** How much datum shift the simulators could add. */
  readonly shiftAdded: Length;
  /** How much datum shift they could take away. */
  readonly shiftLost: Length;
}

/** The functional gauge for the frames of one setting. */
export interface Gauge {
  /** `G1`, `G2`… */
  readonly name: string;
  readonly checks: readonly { readonly feature: string; readonly requirement: string; readonly frame: string }[];
  /** The datum simulators in order of precedence, then the gauging elements. */
  readonly elements: readonly GaugeElement[];
  readonly worstCase: WorstCase;
  readonly work: readonly Step[];
  /** How to use the gauge, in order. */
  readonly instructions: readonly Message[];
  readonly warnings: readonly Message[];
}

/** A requirement that no solid gauge can check. */
export interface Ungauged {
  readonly feature: string;
  readonly requirement: string;
  readonly frame: string;
  readonly reason: Message;
  /** What can check it. */
  readonly instead: Message;
}

export function entersPart(shape: ElementShape): boolean {
  return shape === 'pin' || shape === 'diamond-pin' || shape === 'blade';
}

export function isRoundElement(shape: ElementShape): boolean {
  return shape === 'pin' || shape === 'bush' || shape === 'sleeve';
}
