// The gauge stands still, and the part floats on it. Gaps and errors are magnified alike, so a drawn pin
// crosses the edge of its drawn hole exactly when the real one would.
import type { RequirementResult } from 'gaugewright/inspect';
import type { JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { useWords } from '../ui/words.js';
import type { Made, Pair, Scene, Site } from './scene.js';

const ARROWS: Readonly<Record<string, Pair>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** The picture's units: this many between the two nearest pins. */
const SPACING = 100;
const PLATE_MARGIN = 58;
const VIEW_MARGIN = 82;

interface StageProps {
  readonly scene: Scene;
  readonly made: Made;
  readonly result: RequirementResult;
  readonly onMove: (index: number, error: Pair) => void;
}

interface Drawn {
  readonly site: Site;
  readonly pin: { readonly cx: number; readonly cy: number; readonly r: number };
  readonly hole: Drawn['pin'];
  readonly collides: boolean;
}

function drawnSites({ scene, made, result }: StageProps): Drawn[] {
  const { sites, spacing, centre, magnification } = scene;
  const scale = SPACING / spacing;
  const gain = scale * magnification;
  return sites.map((site, index) => {
    const judged = result.instances.find(({ instance }) => instance === site.instance);
    const seated = judged ?? result.datums.find(({ instance }) => instance === site.instance);
    const [dx, dy] = seated?.offsets[0] ?? made.errors[index]!;
    const r = Math.min(Math.max((site.pin / 2) * scale, 12), 24);
    const pin = { cx: (site.at[0] - centre[0]) * scale, cy: (centre[1] - site.at[1]) * scale, r };
    const hole = {
      cx: pin.cx + dx * gain,
      cy: pin.cy - dy * gain,
      r: r + ((made.sizes[index]! - site.pin) / 2) * gain,
    };
    return { site, pin, hole, collides: (judged?.margin ?? 0) < 0 };
  });
}

/** The part's motion, taken at the middle of the picture and magnified. */
function plateTransform({ scene: { centre, spacing, magnification }, result: { motion } }: StageProps): string {
  if (!motion) return '';
  const [degrees, gain] = [motion.rotation[2], (SPACING / spacing) * magnification];
  const angle = (degrees * Math.PI) / 180;
  const dx = motion.translation[0] + motion.slide[0] - angle * centre[1];
  const dy = motion.translation[1] + motion.slide[1] + angle * centre[0];
  return `translate(${dx * gain} ${-dy * gain}) rotate(${-degrees * magnification})`;
}

function boxAround(drawn: readonly Drawn[], margin: number): Record<'x' | 'y' | 'width' | 'height', number> {
  const [xs, ys] = [drawn.map(({ pin }) => pin.cx), drawn.map(({ pin }) => pin.cy)];
  const [x, y] = [Math.min(...xs) - margin, Math.min(...ys) - margin];
  return { x, y, width: Math.max(...xs) + margin - x, height: Math.max(...ys) + margin - y };
}

export function Stage(props: StageProps): JSX.Element {
  const { scene, made, onMove } = props;
  const { say } = useWords();
  const id = useId();
  const svg = useRef<SVGSVGElement>(null);
  const grip = useRef<{ x: number; y: number; from: Pair } | null>(null);
  const drawn = drawnSites(props);
  const [plate, view] = [boxAround(drawn, PLATE_MARGIN), boxAround(drawn, VIEW_MARGIN)];

  const move = (index: number, [x, y]: Pair): void => {
    const factor = Math.min(1, scene.reach / Math.hypot(x, y));
    onMove(index, [x * factor, y * factor]);
  };
  const drag = (index: number, { clientX, clientY }: PointerEvent): void => {
    if (!grip.current) return;
    const { x, y, from } = grip.current;
    const pixels = (svg.current?.getScreenCTM()?.a ?? 1) * (SPACING / scene.spacing) * scene.magnification;
    move(index, [from[0] + (clientX - x) / pixels, from[1] - (clientY - y) / pixels]);
  };
  const nudge = (index: number, event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const [x, y] = made.errors[index]!;
    move(index, [x + arrow[0] * scene.step, y + arrow[1] * scene.step]);
  };

  return (
    <svg
      ref={svg}
      class="stage"
      viewBox={`${view.x} ${view.y} ${view.width} ${view.height}`}
      role="group"
      aria-label={say('The part on its gauge', 'A peça no calibrador')}
    >
      <pattern id={`${id}-hatch`} width="2.4" height="2.4" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <rect class="clash-ground" width="2.4" height="2.4" />
        <rect class="clash-line" width="1.3" height="2.4" />
      </pattern>
      <rect class="plate" {...plate} rx="9" transform={plateTransform(props)} />
      <rect class="home" {...plate} rx="9" />
      {drawn.map(({ site, pin, hole, collides }, index) => {
        const [dx, dy] = made.errors[index]!;
        const turn = (-Math.atan2(dy, dx) * 180) / Math.PI;
        return (
          <g>
            <clipPath id={`${id}-${index}`}>
              <circle {...hole} />
            </clipPath>
            <circle class="hole" {...hole} />
            {collides && <circle class="clash" {...pin} fill={`url(#${id}-hatch)`} />}
            <circle
              class={site.isDatum ? 'pin datum' : 'pin'}
              {...pin}
              clip-path={collides ? `url(#${id}-${index})` : undefined}
            />
            <circle class="edge" {...hole} />
            <text x={pin.cx} y={pin.cy}>
              {site.label}
            </text>
            {(dx !== 0 || dy !== 0) && (
              <path
                class="stray"
                d="M0 0h12m-4.5-3.5L12 0 7.5 3.5"
                transform={`translate(${hole.cx} ${hole.cy}) rotate(${turn}) translate(${Math.max(hole.r, pin.r) + 3} 0)`}
              />
            )}
            {!site.isDatum && (
              <circle
                class="handle"
                {...hole}
                r={hole.r + 3}
                tabindex={0}
                role="application"
                aria-label={say(
                  `Hole ${site.label}: move it with the arrow keys`,
                  `Furo ${site.label}: mova-o com as setas`,
                )}
                onPointerDown={({ currentTarget, pointerId, clientX, clientY }) => {
                  currentTarget.setPointerCapture(pointerId);
                  grip.current = { x: clientX, y: clientY, from: [dx, dy] };
                }}
                onPointerMove={(event) => drag(index, event)}
                onLostPointerCapture={() => (grip.current = null)}
                onKeyDown={(event) => nudge(index, event)}
              />
            )}
          </g>
        );
      })}
    </svg>
  );
}
