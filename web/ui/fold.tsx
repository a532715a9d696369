import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';

interface FoldProps {
  readonly summary: ComponentChildren;
  readonly startsOpen?: boolean;
  readonly class?: string;
  readonly children: ComponentChildren;
}

/** A section that opens on demand, and costs nothing while it is closed. */
export function Fold({ summary, startsOpen = false, class: look = 'fold', children }: FoldProps): JSX.Element {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <details class={look} open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && <div class="unfolded">{children}</div>}
    </details>
  );
}
