// The page and its worker run the same script, so that the file holds the engine once.
import { render } from 'preact';
import { App } from './shell/app.js';
import { setWorkerSource } from './worker/client.js';
import { serve } from './worker/serve.js';

if (typeof document === 'undefined') {
  serve();
} else {
  setWorkerSource(document.currentScript?.textContent ?? '');
  render(<App />, document.getElementById('workbench')!);
}
