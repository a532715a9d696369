import { designGauges, parsePart, type GaugeOptions, type GaugeSet, type Message, type Policy } from 'gaugewright';
import type { JSX } from 'preact';
import { outcomeOf } from '../state/outcome.js';
import { patched, type Change } from '../state/work.js';
import { Choice, Field, PLAIN } from '../ui/fields.js';
import { asErrors, Remarks } from '../ui/remark.js';
import { both, useWords } from '../ui/words.js';
import { optional } from './codecs.js';
import { optionsOf } from './names.js';

const POLICY_NAMES: Readonly<Record<Policy, Message>> = {
  absolute: both('absolute', 'absoluta'),
  'practical-absolute': both('practical-absolute', 'absoluta prática'),
  tolerant: both('tolerant', 'tolerante'),
  optimistic: both('optimistic', 'otimista'),
};

const PIN_NAMES = { fixed: both('fixed', 'fixos'), sliding: both('sliding', 'deslizantes') };

type Share = 'sizeShare' | 'wearShare' | 'positionShare';

/** The options as the engine takes them, apart from any part. */
function settingsOf(options: GaugeOptions): GaugeSet {
  return designGauges(parsePart({ features: [{ id: '_', kind: 'surface' }] }), options);
}

interface GaugeProps {
  readonly options: GaugeOptions;
  readonly change: Change;
}

export function GaugeForm({ options, change }: GaugeProps): JSX.Element {
  const words = useWords();
  const { say, number } = words;
  const defaults = settingsOf({});
  const set = (patch: GaugeOptions, topic?: string): void =>
    change((work) => ({ ...work, options: patched(work.options, patch) }), topic);
  const share = (key: Share, label: string): JSX.Element => (
    <Field
      label={label}
      value={options[key]?.toString()}
      placeholder={number(defaults[key])}
      codec={optional(PLAIN)}
      onChange={(value) => set({ [key]: value }, key)}
    />
  );
  return (
    <section class="card heading">
      <h2>{say('Gauge design', 'Projeto do calibrador')}</h2>
      <div class="row">
        <Choice
          label={say('Policy', 'Política')}
          value={options.policy ?? defaults.policy}
          options={optionsOf(POLICY_NAMES, words)}
          onChange={(policy) => set({ policy })}
        />
        <Choice
          label={say('Pins', 'Pinos')}
          value={options.pins ?? defaults.pins}
          options={optionsOf(PIN_NAMES, words)}
          onChange={(pins) => set({ pins })}
        />
      </div>
      <div class="row">
        {share('sizeShare', say('Size, %', 'Dimensão, %'))}
        {share('wearShare', say('Wear, %', 'Desgaste, %'))}
        {share('positionShare', say('Position, %', 'Posição, %'))}
      </div>
      <small>
        {say(
          "The gauge's own tolerances, as shares of the feature's whole tolerance.",
          'As tolerâncias do calibrador, como parcelas da tolerância total do elemento.',
        )}
      </small>
      <Remarks remarks={asErrors(outcomeOf(() => settingsOf(options)).fault)} />
    </section>
  );
}
