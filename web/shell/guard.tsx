import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useErrorBoundary } from 'preact/hooks';
import { faultOf } from '../state/outcome.js';
import { asErrors, Remarks } from '../ui/remark.js';

interface GuardProps {
  /** The view is tried again when this changes. */
  readonly subject: unknown;
  readonly children: ComponentChildren;
}

/** Keeps a fault in one view from taking undo and saving down with it. */
export function Guard({ subject, children }: GuardProps): JSX.Element {
  const [error, reset]: [unknown, () => void] = useErrorBoundary();
  useEffect(() => (error ? reset() : undefined), [subject]);
  return <>{error ? <Remarks remarks={asErrors(faultOf(error))} /> : children}</>;
}
